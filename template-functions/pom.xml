<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.platen</groupId>
    <artifactId>platen-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>platen-template-functions</artifactId>
  <name>Platen template-functions</name>
  <description>The sprig, Helm, gh, tfortools and Docker function packs, and --format specs.</description>

  <properties>
    <unpublished>false</unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.platen</groupId>
      <artifactId>platen-template-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.platen</groupId>
      <artifactId>platen-template-safe-nav</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.platen</groupId>
      <artifactId>platen-table-renderers</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.errorprone</groupId>
      <artifactId>error_prone_annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.re2j</groupId>
      <artifactId>re2j</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bouncycastle</groupId>
      <artifactId>bcprov-jdk18on</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.bouncycastle</groupId>
      <artifactId>bcpkix-jdk18on</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>tools.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-toml</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava-testlib</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <configuration>
          <rules>
            <bannedDependencies>
              <includes>
                <include>dev.platen:platen-template-core</include>
                <include>dev.platen:platen-template-safe-nav</include>
                <include>dev.platen:platen-table-renderers</include>
                <include>dev.platen:platen-table-layout</include>
                <include>com.ibm.icu:icu4j</include>
                <include>tools.jackson.core:jackson-core</include>
                <include>com.google.guava:guava</include>
                <include>com.google.guava:failureaccess</include>
                <include>com.google.re2j:re2j</include>
                <include>org.yaml:snakeyaml</include>
                <include>tools.jackson.dataformat:jackson-dataformat-toml</include>
                <include>tools.jackson.core:jackson-databind</include>
                <include>com.fasterxml.jackson.core:jackson-annotations</include>
                <include>org.bouncycastle:bcprov-jdk18on</include>
                <include>org.bouncycastle:bcpkix-jdk18on</include>
                <include>org.bouncycastle:bcutil-jdk18on</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.platen</groupId>
    <artifactId>platen-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>platen-template-helm</artifactId>
  <name>Platen template-helm</name>
  <description>Whole Helm charts, as helm template renders them.</description>

  <properties>
    <unpublished>false</unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.platen</groupId>
      <artifactId>platen-template-functions</artifactId>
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
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <!-- Optional for template-functions, but any chart may call genCA or fromToml. -->
    <dependency>
      <groupId>org.bouncycastle</groupId>
      <artifactId>bcpkix-jdk18on</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-toml</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava-testlib</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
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
                <include>dev.platen:platen-template-functions</include>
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
                <include>com.networknt:json-schema-validator</include>
                <include>com.ethlo.time:itu</include>
                <include>org.slf4j:slf4j-api</include>
                <include>org.snakeyaml:snakeyaml-engine</include>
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

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.platen</groupId>
    <artifactId>platen-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>platen-picocli-mixin</artifactId>
  <name>Platen picocli-mixin</name>
  <description>A picocli command's output flags in one line.</description>

  <properties>
    <unpublished>false</unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.platen</groupId>
      <artifactId>platen-template-functions</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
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
                <include>info.picocli:picocli</include>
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
                <include>org.snakeyaml:snakeyaml-engine</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: importing this BOM must not bring the versions of Platen's own dependencies. -->
  <groupId>dev.platen</groupId>
  <artifactId>platen-bom</artifactId>
  <version>1.1.0</version>
  <packaging>pom</packaging>

  <name>Platen BOM</name>
  <description>The versions of Platen's libraries.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.platen</groupId>
        <artifactId>platen-template-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.platen</groupId>
        <artifactId>platen-template-safe-nav</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.platen</groupId>
        <artifactId>platen-table-layout</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.platen</groupId>
        <artifactId>platen-table-renderers</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.platen</groupId>
        <artifactId>platen-template-functions</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.platen</groupId>
        <artifactId>platen-template-helm</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.platen</groupId>
        <artifactId>platen-picocli-mixin</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <!-- Lets "mvn spotless:apply" run from the root. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-site-plugin</artifactId>
          <version>3.21.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>

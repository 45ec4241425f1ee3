<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.platen</groupId>
    <artifactId>platen-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>platen-cli</artifactId>
  <name>Platen cli</name>
  <description>The platen command.</description>

  <properties>
    <unpublished>false</unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.platen</groupId>
      <artifactId>platen-template-functions</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.platen</groupId>
      <artifactId>platen-template-helm</artifactId>
    </dependency>
    <!-- Without a logger, the schema validator's logging library warns on standard error. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
    <!-- Optional for the libraries; the command holds everything. -->
    <dependency>
      <groupId>org.bouncycastle</groupId>
      <artifactId>bcpkix-jdk18on</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>tools.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-toml</artifactId>
      <scope>runtime</scope>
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
                <include>dev.platen:platen-template-helm</include>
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
                <include>org.slf4j:slf4j-nop</include>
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
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>dev.platen.cli.Platen</mainClass>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/platen.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <!-- The jar of template-functions already holds it. -->
              <artifactSet>
                <excludes>
                  <exclude>com.google.re2j:re2j</exclude>
                </excludes>
              </artifactSet>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.platen.cli.Platen</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.md</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
              </transformers>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.DSA</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                  </excludes>
                </filter>
                <!-- Only ICU's line breaking and collation are used, and each entry costs start-up time. -->
                <filter>
                  <artifact>com.ibm.icu:icu4j</artifact>
                  <excludes>
                    <exclude>%regex[com/ibm/icu/impl/data/[^/]+/(curr|lang|rbnf|region|translit|unit|zone)/.*]</exclude>
                  </excludes>
                </filter>
              </filters>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>platen-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <tarLongFileMode>posix</tarLongFileMode>
              <descriptors>
                <descriptor>src/main/assembly/archive.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <useModulePath>false</useModulePath>
              <argLine>${test.jvm} -Xmx256m</argLine>
              <systemPropertyVariables>
                <platen.version>${project.version}</platen.version>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>kindred</groupId>
    <artifactId>kindred</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>kindred-lint</artifactId>
  <packaging>pom</packaging>
  <description>Runs Error Prone and NullAway over the modules below the API</description>

  <!--
    Error Prone is loaded and warmed up anew for every compilation, and the API's tests wait for all these modules.
    Here it starts twice in all, and runs beside those tests. The classes are not used.
  -->

  <dependencies>
    <dependency>
      <groupId>kindred</groupId>
      <artifactId>kindred-config-service</artifactId>
    </dependency>
    <dependency>
      <groupId>kindred</groupId>
      <artifactId>kindred-events</artifactId>
    </dependency>
    <dependency>
      <groupId>kindred</groupId>
      <artifactId>kindred-cli</artifactId>
    </dependency>
    <!-- What those modules compile with and do not pass on. -->
    <dependency>
      <groupId>org.checkerframework</groupId>
      <artifactId>checker-qual</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer-junit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.agroal</groupId>
      <artifactId>agroal-pool</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <phase>compile</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/../model/src/main/java</root>
                <root>${project.basedir}/../cleansers/src/main/java</root>
                <root>${project.basedir}/../comparators/src/main/java</root>
                <root>${project.basedir}/../tokenizers/src/main/java</root>
                <root>${project.basedir}/../match-engine/src/main/java</root>
                <root>${project.basedir}/../learning/src/main/java</root>
                <root>${project.basedir}/../files/src/main/java</root>
                <root>${project.basedir}/../tenants/src/main/java</root>
                <root>${project.basedir}/../config-service/src/main/java</root>
                <root>${project.basedir}/../entity-store/src/main/java</root>
                <root>${project.basedir}/../pipeline/src/main/java</root>
                <root>${project.basedir}/../events/src/main/java</root>
                <root>${project.basedir}/../embedded/src/main/java</root>
                <root>${project.basedir}/../cli/src/main/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <phase>test-compile</phase>
            <goals>
              <goal>testCompile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/../model/src/test/java</root>
                <root>${project.basedir}/../cleansers/src/test/java</root>
                <root>${project.basedir}/../comparators/src/test/java</root>
                <root>${project.basedir}/../tokenizers/src/test/java</root>
                <root>${project.basedir}/../match-engine/src/test/java</root>
                <root>${project.basedir}/../learning/src/test/java</root>
                <root>${project.basedir}/../files/src/test/java</root>
                <root>${project.basedir}/../tenants/src/test/java</root>
                <root>${project.basedir}/../config-service/src/test/java</root>
                <root>${project.basedir}/../entity-store/src/test/java</root>
                <root>${project.basedir}/../pipeline/src/test/java</root>
                <root>${project.basedir}/../events/src/test/java</root>
                <root>${project.basedir}/../embedded/src/test/java</root>
                <root>${project.basedir}/../cli/src/test/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

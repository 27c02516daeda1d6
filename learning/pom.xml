<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>kindred</groupId>
    <artifactId>kindred</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>kindred-learning</artifactId>
  <description>Profiles data, learns a probabilistic match group, deduplicates tables and measures accuracy</description>

  <properties>
    <errorprone.here>${errorprone.in-lint}</errorprone.here>
    <forkCount>2</forkCount>
    <test.jit>4</test.jit>
  </properties>

  <dependencies>
    <dependency>
      <groupId>kindred</groupId>
      <artifactId>kindred-match-engine</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>test-kit</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <!-- Modules that test with the kit must resolve it even when no test is compiled. -->
              <skip>false</skip>
              <includes>
                <include>kindred/learning/Generated*</include>
                <include>kindred/learning/Labelled*</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

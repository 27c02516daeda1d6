<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>kindred</groupId>
    <artifactId>kindred</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>kindred-pipeline</artifactId>
  <description>Use cases over the store: ingest, the matcher, steward actions</description>

  <properties>
    <errorprone.here>${errorprone.in-lint}</errorprone.here>
    <!-- Each fork has its own PostgreSQL, and spends half its time waiting for it. -->
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>kindred</groupId>
      <artifactId>kindred-files</artifactId>
    </dependency>
    <dependency>
      <groupId>kindred</groupId>
      <artifactId>kindred-learning</artifactId>
    </dependency>
    <dependency>
      <groupId>kindred</groupId>
      <artifactId>kindred-entity-store</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>kindred</groupId>
      <artifactId>kindred-embedded</artifactId>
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
    <dependency>
      <groupId>kindred</groupId>
      <artifactId>kindred-learning</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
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
                <include>kindred/pipeline/testing/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

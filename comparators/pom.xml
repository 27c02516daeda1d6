<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>kindred</groupId>
    <artifactId>kindred</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>kindred-comparators</artifactId>
  <description>The comparator interface and classes</description>

  <properties>
    <errorprone.here>${errorprone.in-lint}</errorprone.here>
  </properties>

  <dependencies>
    <dependency>
      <groupId>kindred</groupId>
      <artifactId>kindred-cleansers</artifactId>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ordstat</groupId>
    <artifactId>ordstat-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>ordstat-vector</artifactId>
  <name>ordstat-vector</name>
  <description>An optional kernel on the incubating Vector API.</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <!-- Javac always warns of an incubator module. .ci/run fails on any other warning here. -->
    <maven.compiler.failOnWarning>false</maven.compiler.failOnWarning>
    <argLine>--add-modules jdk.incubator.vector</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ordstat</groupId>
      <artifactId>ordstat-numerics</artifactId>
    </dependency>
  </dependencies>
</project>

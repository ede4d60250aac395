<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ordstat</groupId>
    <artifactId>ordstat-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>ordstat-example-plugin</artifactId>
  <name>ordstat-example-plugin</name>
  <description>A plugin with a mixing distribution, a divergence, a multiple test and a volatility filter.</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.install.skip>true</maven.install.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ordstat</groupId>
      <artifactId>ordstat-variance-mixtures</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.ordstat</groupId>
      <artifactId>ordstat-homogeneity</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.ordstat</groupId>
      <artifactId>ordstat-multitest</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.ordstat</groupId>
      <artifactId>ordstat-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>ordstat-example-plugin</finalName>
  </build>
</project>

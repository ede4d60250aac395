<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ordstat</groupId>
    <artifactId>ordstat-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>ordstat-multitest</artifactId>
  <name>ordstat-multitest</name>
  <description>Multiple tests, and their exact error rates, power and sample size.</description>

  <dependencies>
    <dependency>
      <groupId>org.ordstat</groupId>
      <artifactId>ordstat-spi</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ordstat</groupId>
      <artifactId>ordstat-numerics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ordstat</groupId>
      <artifactId>ordstat-core</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, so that it fixes the versions of ordstat's modules and of nothing else. -->
  <groupId>org.ordstat</groupId>
  <artifactId>ordstat-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>The versions of ordstat's library modules.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.ordstat</groupId>
        <artifactId>ordstat-spi</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ordstat</groupId>
        <artifactId>ordstat-numerics</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ordstat</groupId>
        <artifactId>ordstat-vector</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ordstat</groupId>
        <artifactId>ordstat-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ordstat</groupId>
        <artifactId>ordstat-multitest</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ordstat</groupId>
        <artifactId>ordstat-variance-mixtures</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ordstat</groupId>
        <artifactId>ordstat-stress-testing</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ordstat</groupId>
        <artifactId>ordstat-homogeneity</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ordstat</groupId>
        <artifactId>ordstat-timeseries</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ordstat</groupId>
        <artifactId>ordstat-maldi</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>

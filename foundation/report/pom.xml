<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ordstat</groupId>
    <artifactId>ordstat-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>ordstat-report</artifactId>
  <name>ordstat-report</name>
  <description>A result as text, JSON, CSV or an HTML page.</description>

  <dependencies>
    <dependency>
      <groupId>org.ordstat</groupId>
      <artifactId>ordstat-spi</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <!-- The page inlines one file of Apache ECharts; its licence and notice go into the jar with it. -->
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>echarts</artifactId>
                  <version>5.3.1</version>
                  <includes>**/dist/echarts.min.js,**/5.3.1/NOTICE,**/5.3.1/licenses/*</includes>
                  <outputDirectory>${project.build.outputDirectory}/org/ordstat/report</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
                <artifactItem>
                  <!-- That file holds ZRender. -->
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>zrender</artifactId>
                  <version>5.3.1</version>
                  <includes>**/5.3.1/LICENSE</includes>
                  <outputDirectory>${project.build.outputDirectory}/org/ordstat/report/zrender</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

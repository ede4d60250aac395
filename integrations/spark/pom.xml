<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ordstat</groupId>
    <artifactId>ordstat-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>ordstat-spark</artifactId>
  <name>ordstat-spark</name>
  <description>Cohorts of MALDI images on Apache Spark.</description>

  <properties>
    <spark.version>4.3.0</spark.version>
    <submit.jar>${project.build.directory}/ordstat-spark-submit.jar</submit.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ordstat</groupId>
      <artifactId>ordstat-maldi</artifactId>
    </dependency>
    <dependency>
      <!-- Only for the jar that is submitted. -->
      <groupId>org.ordstat</groupId>
      <artifactId>ordstat-cli</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
      <exclusions>
        <!-- Spark's versions of these must not take the place of the command line's in the submitted jar. -->
        <exclusion>
          <groupId>org.apache.commons</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>commons-io</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>commons-codec</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${submit.jar}</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <excludes>
                  <!-- The log is Spark's. -->
                  <exclude>org.slf4j:*</exclude>
                </excludes>
              </artifactSet>
              <relocations>
                <!-- Spark's own versions of these come first on its class path. -->
                <relocation>
                  <pattern>com.fasterxml.</pattern>
                  <shadedPattern>org.ordstat.shaded.fasterxml.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons.</pattern>
                  <shadedPattern>org.ordstat.shaded.commons.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.codehaus.stax2.</pattern>
                  <shadedPattern>org.ordstat.shaded.stax2.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.jline.</pattern>
                  <shadedPattern>org.ordstat.shaded.jline.</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <!-- Our XML parser must not become Spark's. -->
                    <exclude>META-INF/services/javax.xml.*</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ApacheNoticeResourceTransformer">
                  <projectName>ordstat</projectName>
                  <addHeader>false</addHeader>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.ordstat.spark.Submit</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <!-- After the jar is made. The cluster gets Spark's jars as Spark resolves them, and nothing of ours but that jar. -->
            <id>default-test</id>
            <phase>integration-test</phase>
            <configuration>
              <!-- Spark's own process needs these opens, which spark-submit would set. -->
              <argLine>--add-opens=java.base/sun.nio.ch=ALL-UNNAMED --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/java.lang.invoke=ALL-UNNAMED</argLine>
              <additionalClasspathElements>
                <additionalClasspathElement>${submit.jar}</additionalClasspathElement>
              </additionalClasspathElements>
              <classpathDependencyScopeExclude>compile+runtime</classpathDependencyScopeExclude>
              <additionalClasspathDependencies>
                <additionalClasspathDependency>
                  <groupId>org.apache.spark</groupId>
                  <artifactId>spark-core_2.13</artifactId>
                  <version>${spark.version}</version>
                </additionalClasspathDependency>
              </additionalClasspathDependencies>
              <systemPropertyVariables>
                <submit.jar>${submit.jar}</submit.jar>
                <cli.target>${project.basedir}/../../app/cli/target</cli.target>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

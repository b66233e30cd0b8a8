<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>planbook</groupId>
    <artifactId>planbook-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>excel-templates</artifactId>
  <description>Per model: sheet schema, mapping, result sheets, charts and sample data.</description>

  <properties>
    <coverage.package>planbook.templates</coverage.package>
    <!-- Several of these tests wait for LibreOffice or the checker. -->
    <test.forks>2</test.forks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>planbook</groupId>
      <artifactId>models</artifactId>
    </dependency>
    <dependency>
      <groupId>planbook</groupId>
      <artifactId>poi-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml-full</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The helpers that other modules' tests use. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/testing/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- A build with -Dmaven.test.skip makes no test jars, so it must not ask for them. -->
    <profile>
      <id>test-helpers</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>planbook</groupId>
          <artifactId>poi-io</artifactId>
          <classifier>tests</classifier>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>

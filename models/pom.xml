<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>planbook</groupId>
    <artifactId>planbook-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>models</artifactId>
  <description>The maths, one package per model.</description>

  <properties>
    <coverage.package>planbook.models</coverage.package>
    <!-- With -Dplanbook.cases, the random tests may be made as long as one likes. -->
    <test.timeout>1d</test.timeout>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>9.15.6755</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-stat</artifactId>
      <version>4.1</version>
    </dependency>
  </dependencies>
</project>

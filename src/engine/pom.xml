<?xml version="1.0" encoding="UTF-8"?>
<!-- What holdfast-engine.jar is installed with. It builds nothing: the jar comes from the project's own pom. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>io.holdfast</groupId>
  <artifactId>holdfast-engine</artifactId>
  <version>@project.version@</version>
  <name>Holdfast engine</name>
  <description>Fault-tolerant facility location with proven bounds, on the JDK alone.</description>

  <dependencies>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>@ortools.version@</version>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>

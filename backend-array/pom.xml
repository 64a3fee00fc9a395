<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.srfistrings</groupId>
    <artifactId>srfi-strings-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>srfi-strings-backend-array</artifactId>
  <description>Fixed-width characters, with a gap buffer for edits.</description>

  <properties>
    <no.api>false</no.api>
    <tests.with.vectors.phase>${slow.phase}</tests.with.vectors.phase>
    <quick.rules>srfi140.*</quick.rules>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-conformance</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

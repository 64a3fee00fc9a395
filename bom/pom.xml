<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.srfistrings</groupId>
    <artifactId>srfi-strings-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>srfi-strings-bom</artifactId>
  <packaging>pom</packaging>
  <description>One version for all the libraries that users depend on.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.srfistrings</groupId>
        <artifactId>srfi-strings-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.srfistrings</groupId>
        <artifactId>srfi-strings-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.srfistrings</groupId>
        <artifactId>srfi-strings-backend-array</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.srfistrings</groupId>
        <artifactId>srfi-strings-backend-rope</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.srfistrings</groupId>
        <artifactId>srfi-strings-backend-utf8</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.srfistrings</groupId>
        <artifactId>srfi-strings-dialects</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.srfistrings</groupId>
        <artifactId>srfi-strings-conformance</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.srfistrings</groupId>
        <artifactId>srfi-strings-scheme</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <!-- Drops the parent, which would impose our versions of JUnit, Jackson and ICU4J on whoever imports this. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <version>1.8.0</version>
        <configuration>
          <flattenMode>bom</flattenMode>
          <outputDirectory>${project.build.directory}</outputDirectory>
          <pomElements>
            <properties>remove</properties>
            <dependencies>remove</dependencies>
            <dependencyManagement>interpolate</dependencyManagement>
          </pomElements>
        </configuration>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>flatten</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

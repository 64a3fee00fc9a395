<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.srfistrings</groupId>
    <artifactId>srfi-strings-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>srfi-strings-stress</artifactId>
  <description>Races threads on the backends, fuzzes the parsers, and checks long runs of edits.</description>

  <properties>
    <jcstress.version>0.16</jcstress.version>
    <maven.install.skip>true</maven.install.skip>
    <!-- The profiles that bring in this module skip the tests of all the others. -->
    <maven.test.skip>false</maven.test.skip>
    <!-- Each profile names its test here, so that they can be combined. -->
    <jcstress.test>None</jcstress.test>
    <fuzz.test>None</fuzz.test>
    <edits.test>None</edits.test>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-backend-array</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-backend-rope</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-backend-utf8</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-bridge</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-conformance</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-dialects</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-files</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jcstress</groupId>
      <artifactId>jcstress-core</artifactId>
      <version>${jcstress.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <version>0.30.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jcstress</groupId>
              <artifactId>jcstress-core</artifactId>
              <version>${jcstress.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <includes>
            <include>**/${jcstress.test}.java</include>
            <include>**/${fuzz.test}.java</include>
            <include>**/${edits.test}.java</include>
          </includes>
          <!-- jcstress needs every core. -->
          <forkCount>1</forkCount>
          <failIfNoTests>true</failIfNoTests>
          <forkedProcessTimeoutInSeconds>3600</forkedProcessTimeoutInSeconds>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>jcstress</id>
      <properties>
        <jcstress.test>RacesTest</jcstress.test>
      </properties>
    </profile>
    <profile>
      <id>fuzz</id>
      <properties>
        <fuzz.test>FuzzTest</fuzz.test>
      </properties>
    </profile>
    <profile>
      <id>edits</id>
      <properties>
        <edits.test>EditsTest</edits.test>
      </properties>
    </profile>
  </profiles>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.srfistrings</groupId>
    <artifactId>srfi-strings-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>srfi-strings-scheme</artifactId>
  <description>Runs R7RS Scheme programs with the strings of any backend.</description>

  <properties>
    <no.api>false</no.api>
    <excludePackageNames>*.internal:*.internal.*</excludePackageNames>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-inventory</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-files</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.arvyy</groupId>
      <artifactId>kawa</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-conformance</artifactId>
      <scope>test</scope>
    </dependency>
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
  </dependencies>

  <build>
    <plugins>
      <!-- Kawa is no module, so this has only a module's name. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>dev.srfistrings.scheme</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

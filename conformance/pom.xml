<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.srfistrings</groupId>
    <artifactId>srfi-strings-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>srfi-strings-conformance</artifactId>
  <description>The TCK: rules, a naive model and generators.</description>

  <properties>
    <no.api>false</no.api>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-files</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-inventory</artifactId>
    </dependency>
    <!-- JUnit refuses to run a mix of its versions, so jqwik must take the user's platform and not bring its own. -->
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-api</artifactId>
      <exclusions>
        <exclusion>
          <groupId>org.junit.platform</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-engine</artifactId>
      <scope>runtime</scope>
      <exclusions>
        <exclusion>
          <groupId>org.junit.platform</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-results</artifactId>
      <!-- Only for the command line, so that users of the TCK get no Jackson. -->
      <optional>true</optional>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The whole fault matrix at three seeds, in place of the module's other tests. -->
    <profile>
      <id>matrix</id>
      <properties>
        <tags.left.out/>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <test>FaultMatrixTest</test>
              <forkedProcessTimeoutInSeconds>3600</forkedProcessTimeoutInSeconds>
              <systemPropertyVariables>
                <matrix.whole>true</matrix.whole>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

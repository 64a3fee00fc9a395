<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.srfistrings</groupId>
    <artifactId>srfi-strings-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>srfi-strings-mutation</artifactId>
  <description>Runs PIT on core and the backends, with their own tests and the TCK together.</description>

  <properties>
    <mutation.classes>dev.srfistrings.core.*,dev.srfistrings.array.*,dev.srfistrings.rope.*,dev.srfistrings.utf8.*</mutation.classes>
    <mutation.tests>dev.srfistrings.*Test</mutation.tests>
    <mutation.backends>array,rope,small-rope,utf8</mutation.backends>
    <mutation.libraries>srfi-13,srfi-130,srfi-135,srfi-140</mutation.libraries>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-backend-array</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-backend-rope</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-backend-utf8</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-conformance</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.parent.basedir}/core/src/test/java</root>
                <root>${project.parent.basedir}/backend-array/src/test/java</root>
                <root>${project.parent.basedir}/backend-rope/src/test/java</root>
                <root>${project.parent.basedir}/backend-utf8/src/test/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.pitest</groupId>
        <artifactId>pitest-maven</artifactId>
        <version>1.30.2</version>
        <dependencies>
          <dependency>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-junit5-plugin</artifactId>
            <version>1.2.3</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <!-- Before "test", so that the other modules' tests need not run first. -->
            <phase>process-test-classes</phase>
            <goals>
              <goal>mutationCoverage</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <crossModule>true</crossModule>
          <targetClasses>${mutation.classes}</targetClasses>
          <!-- These JVMs run without the Vector API. -->
          <excludedClasses>*.VectorScanner</excludedClasses>
          <targetTests>${mutation.tests}</targetTests>
          <!-- SectionsTest runs the same rules. -->
          <excludedTestClasses>*TckTest</excludedTestClasses>
          <timeoutConstant>10000</timeoutConstant>
          <outputFormats>CSV,HTML</outputFormats>
          <parseSurefireConfig>false</parseSurefireConfig>
          <jvmArgs>
            <arg>-Xmx1g</arg>
            <arg>-XX:TieredStopAtLevel=1</arg>
            <arg>-XX:+UseSerialGC</arg>
            <arg>-Djqwik.database=</arg>
            <arg>-Dmutation.backends=${mutation.backends}</arg>
            <arg>-Dmutation.libraries=${mutation.libraries}</arg>
          </jvmArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

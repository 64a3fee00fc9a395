<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.srfistrings</groupId>
    <artifactId>srfi-strings-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>srfi-strings-core</artifactId>
  <description>The kernel that a backend supplies, and every procedure written once above it.</description>

  <dependencies>
    <dependency>
      <groupId>dev.srfistrings</groupId>
      <artifactId>srfi-strings-api</artifactId>
    </dependency>
    <!-- For the tables and the tests. Nothing needs it at run time. -->
    <dependency>
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <properties>
    <no.api>false</no.api>
    <tests.with.vectors.phase>${slow.phase}</tests.with.vectors.phase>
    <vector.classes>${project.build.directory}/vector-classes</vector.classes>
    <table.writer.classes>${project.build.directory}/table-writer-classes</table.writer.classes>
  </properties>

  <build>
    <plugins>
      <!-- The one class that uses the Vector API is compiled apart: javac always warns about an incubator module. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>vector</id>
            <phase>compile</phase>
            <goals>
              <!-- Unlike "compile", this goal does not make its output the module's artifact. -->
              <goal>testCompile</goal>
            </goals>
            <configuration>
              <skip>false</skip>
              <useModulePath>false</useModulePath>
              <compileSourceRoots>
                <root>${project.basedir}/src/vector/java</root>
              </compileSourceRoots>
              <outputDirectory>${vector.classes}</outputDirectory>
              <!-- A later JDK's record of release 17 lacks the classes behind the Vector API. -->
              <release combine.self="override"/>
              <source>17</source>
              <target>17</target>
              <failOnWarning>false</failOnWarning>
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>-Xlint:-options</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>tables</id>
            <phase>compile</phase>
            <goals>
              <goal>testCompile</goal>
            </goals>
            <configuration>
              <skip>false</skip>
              <useModulePath>false</useModulePath>
              <compileSourceRoots>
                <root>${project.basedir}/src/tables/java</root>
              </compileSourceRoots>
              <outputDirectory>${table.writer.classes}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Unicode's tables are written from ICU4J's, so that they follow its version. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <id>tables</id>
            <phase>compile</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>dev.srfistrings.tables.TableWriter</mainClass>
              <classpathScope>compile</classpathScope>
              <additionalClasspathElements>${table.writer.classes}</additionalClasspathElements>
              <arguments>
                <argument>${project.build.outputDirectory}/dev/srfistrings/core/unicode</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>vector</id>
            <phase>process-classes</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <resources>
                <resource>
                  <directory>${vector.classes}</directory>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>release-files</id>
      <activation>
        <property>
          <name>!launcher.lib</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <configuration>
              <!-- Some are exported to the backends, but none is API. -->
              <excludePackageNames>dev.srfistrings.core.*</excludePackageNames>
            </configuration>
          </plugin>
          <!-- After the compiler and Javadoc have run, so that only the jar of sources gets this folder. -->
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
            <version>3.6.2</version>
            <executions>
              <execution>
                <phase>prepare-package</phase>
                <goals>
                  <goal>add-source</goal>
                </goals>
                <configuration>
                  <sources>src/vector/java</sources>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>checks</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>vector</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone.plugin} ${nullaway.on}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>tables</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone.plugin} ${nullaway.on}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

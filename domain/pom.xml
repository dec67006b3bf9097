<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.reckoner</groupId>
    <artifactId>reckoner</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>domain</artifactId>
  <description>The manuals' formulas, calendars, deadlines and approval rules</description>

  <dependencies>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- mvn -pl domain -Dquick -Pjmh clean test-compile exec:exec -->
    <profile>
      <id>jmh</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <annotationProcessorPaths>
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>${jmh.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.0</version>
            <configuration>
              <executable>java</executable>
              <classpathScope>test</classpathScope>
              <commandlineArgs>-cp %classpath org.openjdk.jmh.Main</commandlineArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- mvn -pl domain -Dquick -Ppit test-compile pitest:mutationCoverage -->
    <profile>
      <id>pit</id>
      <properties>
        <pit.classes>dev.reckoner.domain.methodology.*,dev.reckoner.domain.disruption.*,dev.reckoner.domain.correction.*,dev.reckoner.domain.governance.*</pit.classes>
      </properties>
      <build>
        <plugins>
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
            <configuration>
              <targetClasses>${pit.classes}</targetClasses>
              <excludedClasses>*Test,*Test$*,*Benchmark*</excludedClasses>
              <targetTests>dev.reckoner.domain.*Test</targetTests>
              <!-- These are slow, and a mutant should fall to an example that a person can read. -->
              <excludedTestClasses>*PropertiesTest,*.edition.*,*.LibraryExampleTest</excludedTestClasses>
              <parseSurefireArgLine>false</parseSurefireArgLine>
              <jvmArgs>-Xmx512m,-XX:+UseSerialGC,-XX:TieredStopAtLevel=1</jvmArgs>
              <threads>1</threads>
              <outputFormats>HTML,CSV</outputFormats>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.reckoner</groupId>
    <artifactId>reckoner</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>application</artifactId>
  <description>The workflows, and the ports through which they reach the world</description>

  <dependencies>
    <dependency>
      <groupId>dev.reckoner</groupId>
      <artifactId>domain</artifactId>
    </dependency>
  </dependencies>
</project>

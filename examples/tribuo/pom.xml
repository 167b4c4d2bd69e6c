<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>iilasso-tribuo-example</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <exec.mainClass>example.HousePrices</exec.mainClass>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.iilasso</groupId>
      <artifactId>iilasso-tribuo</artifactId>
      <version>1.2.0</version>
    </dependency>
    <!-- Only for TableDataSource. -->
    <dependency>
      <groupId>org.iilasso</groupId>
      <artifactId>iilasso-tables</artifactId>
      <version>1.2.0</version>
    </dependency>
    <!-- Only for Page. -->
    <dependency>
      <groupId>org.iilasso</groupId>
      <artifactId>iilasso-report</artifactId>
      <version>1.2.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.iilasso</groupId>
    <artifactId>iilasso-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>iilasso-solver</artifactId>
  <name>IILasso solver</name>
  <description>Sparse linear models with nearly uncorrelated features. No runtime dependency.</description>
  <licenses>
    <license><name>Apache-2.0</name></license>
  </licenses>

  <properties>
    <module.name>org.iilasso</module.name>
    <license.file>Apache-2.0.txt</license.file>
    <jqwik.version>1.9.3</jqwik.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-api</artifactId>
      <version>${jqwik.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-engine</artifactId>
      <version>${jqwik.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- A small heap shows up any step that densifies. -->
          <argLine>@{argLine} -Xmx512m</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

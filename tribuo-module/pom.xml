<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.iilasso</groupId>
    <artifactId>iilasso-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>iilasso-tribuo</artifactId>
  <name>IILasso for Tribuo</name>
  <description>Tribuo trainers, models and feature selectors for the Independently Interpretable Lasso.</description>
  <licenses>
    <license><name>Apache-2.0</name></license>
  </licenses>

  <properties>
    <module.name>org.iilasso.tribuo</module.name>
    <license.file>Apache-2.0.txt</license.file>
    <!-- The version of protobuf-java that Tribuo brings. -->
    <protoc.version>3.25.6</protoc.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.iilasso</groupId>
      <artifactId>iilasso-solver</artifactId>
    </dependency>
    <dependency>
      <!-- Only TableDataSource needs it. -->
      <groupId>org.iilasso</groupId>
      <artifactId>iilasso-tables</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.tribuo</groupId>
      <artifactId>tribuo-core</artifactId>
      <version>${tribuo.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tribuo</groupId>
      <artifactId>tribuo-math</artifactId>
      <version>${tribuo.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tribuo</groupId>
      <artifactId>tribuo-regression-core</artifactId>
      <version>${tribuo.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tribuo</groupId>
      <artifactId>tribuo-classification-core</artifactId>
      <version>${tribuo.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tribuo</groupId>
      <artifactId>tribuo-data</artifactId>
      <version>${tribuo.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tribuo</groupId>
      <artifactId>tribuo-util-onnx</artifactId>
      <version>${tribuo.version}</version>
    </dependency>
    <dependency>
      <groupId>com.oracle.labs.olcut</groupId>
      <artifactId>olcut-core</artifactId>
      <version>${olcut.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java</artifactId>
      <version>${protoc.version}</version>
    </dependency>

    <dependency>
      <groupId>org.tribuo</groupId>
      <artifactId>tribuo-core</artifactId>
      <version>${tribuo.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tribuo</groupId>
      <artifactId>tribuo-json</artifactId>
      <version>${tribuo.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tribuo</groupId>
      <artifactId>tribuo-multilabel-core</artifactId>
      <version>${tribuo.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.microsoft.onnxruntime</groupId>
      <artifactId>onnxruntime</artifactId>
      <version>${onnxruntime.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testResources>
      <testResource><directory>src/test/resources</directory></testResource>
      <testResource>
        <directory>../shared-solver/src/test/resources/reference</directory>
        <targetPath>reference</targetPath>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <groupId>org.xolstice.maven.plugins</groupId>
        <artifactId>protobuf-maven-plugin</artifactId>
        <version>0.6.1</version>
        <configuration>
          <protocArtifact>com.google.protobuf:protoc:${protoc.version}:exe:${os.detected.classifier}</protocArtifact>
          <checkStaleness>true</checkStaleness>
        </configuration>
        <executions>
          <execution>
            <goals><goal>compile</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>kr.motd.maven</groupId>
        <artifactId>os-maven-plugin</artifactId>
        <version>1.7.1</version>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals><goal>detect</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- A small heap shows up any step that densifies, and is quick to outgrow. -->
          <argLine>@{argLine} -Xmx512m</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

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
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Plants faults one at a time, and writes target/pit-reports with those that no test catches. -->
    <profile>
      <id>mutation</id>
      <properties>
        <!-- One line: white space would become part of a pattern, which then matches nothing. -->
        <mutation.classes>org.iilasso.internal.signals.*,org.iilasso.internal.family.*,org.iilasso.internal.split.*,org.iilasso.internal.tuning.*,org.iilasso.internal.evaluation.*,org.iilasso.internal.report.*</mutation.classes>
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
              <targetClasses>${mutation.classes}</targetClasses>
              <!-- A surviving mutant costs every test that reaches it, so most tests of whole fits stay out. -->
              <targetTests>
                <tests>org.iilasso.internal.*</tests>
                <tests>org.iilasso.EffectsTest</tests>
                <tests>org.iilasso.Evaluation*Test</tests>
                <tests>org.iilasso.EventCodingTest</tests>
                <tests>org.iilasso.ModelDescriptionTest</tests>
                <tests>org.iilasso.OuterFoldsTest</tests>
                <tests>org.iilasso.Pooling*Test</tests>
                <tests>org.iilasso.StrataAndEntryTest</tests>
                <tests>org.iilasso.UntidySignalsTest</tests>
              </targetTests>
              <parseSurefireArgLine>false</parseSurefireArgLine>
              <!-- Each class's mutants get a new JVM, which ends before the optimising compiler pays. -->
              <jvmArgs><arg>-Xmx512m</arg><arg>-XX:+UseSerialGC</arg><arg>-XX:TieredStopAtLevel=1</arg></jvmArgs>
              <outputFormats>HTML,XML</outputFormats>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

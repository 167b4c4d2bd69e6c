<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.iilasso</groupId>
    <artifactId>iilasso-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>iilasso-benchmarks</artifactId>
  <name>IILasso benchmarks</name>
  <description>Speed, memory and accuracy measurements, and the tests that need both toolkits. Not distributed.</description>
  <licenses>
    <license><name>GPL-3.0</name></license>
  </licenses>

  <properties>
    <module.name>org.iilasso.benchmarks</module.name>
    <license.file>GPL-3.0.txt</license.file>
    <jmh.version>1.37</jmh.version>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.iilasso</groupId>
      <artifactId>iilasso-weka</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.iilasso</groupId>
      <artifactId>iilasso-tribuo</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>nz.ac.waikato.cms.weka</groupId>
      <artifactId>weka-stable</artifactId>
      <version>${weka.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tribuo</groupId>
      <artifactId>tribuo-regression-slm</artifactId>
      <version>${tribuo.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testResources>
      <testResource>
        <directory>../shared-solver/src/test/resources/reference</directory>
        <targetPath>reference</targetPath>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <environmentVariables>
            <WEKA_HOME>${project.build.directory}/weka-home</WEKA_HOME>
          </environmentVariables>
          <systemPropertyVariables>
            <weka.packageManager.offline>true</weka.packageManager.offline>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Runs -Dbenchmark="NAME [FOLDER] [key=value ...]". -->
    <profile>
      <id>benchmark</id>
      <activation><property><name>benchmark</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>benchmark</id>
                <phase>package</phase>
                <goals><goal>exec</goal></goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <workingDirectory>${session.executionRootDirectory}</workingDirectory>
                  <environmentVariables>
                    <WEKA_HOME>${project.build.directory}/weka-home</WEKA_HOME>
                  </environmentVariables>
                  <commandlineArgs>-Dweka.packageManager.offline=true -classpath %classpath org.iilasso.benchmarks.Main ${benchmark}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>package</id>
  <formats><format>zip</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <!-- Jars go at the root: Weka cannot deserialise classes under lib/ everywhere. -->
  <dependencySets>
    <dependencySet><scope>runtime</scope></dependencySet>
  </dependencySets>
  <files>
    <file>
      <source>../Description.props</source>
      <filtered>true</filtered>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>../licenses</directory>
      <outputDirectory>licenses</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../examples</directory>
      <outputDirectory>examples</outputDirectory>
      <includes><include>*.arff</include></includes>
    </fileSet>
  </fileSets>
</assembly>

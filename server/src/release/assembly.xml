<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>release</id>
  <formats>
    <format>zip</format>
  </formats>
  <files>
    <file>
      <source>${project.build.directory}/zonelens.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>src/release/zonelens</source>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>src/release/zonelens.cmd</source>
      <lineEnding>windows</lineEnding>
    </file>
  </files>
  <fileSets>
    <!-- Laid out as in a checkout, so that the README's commands and links work in both. -->
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>NOTICE</include>
        <include>docs/**</include>
        <include>test-projects/demo/**</include>
        <include>test-projects/paper/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>

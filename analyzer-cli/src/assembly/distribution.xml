<?xml version="1.0" encoding="UTF-8"?>
<!-- Every mode is given, so that the archives do not depend on the builder's umask. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>distribution</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <files>
    <file>
      <source>${project.basedir}/../bin/tempaudit</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>lf</lineEnding>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${project.basedir}/../bin/tempaudit.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>crlf</lineEnding>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>${project.build.directory}/tempaudit.jar</source>
      <outputDirectory>lib</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>${project.build.directory}/completion/tempaudit.bash</source>
      <outputDirectory>completion</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
  </files>
</assembly>

<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>web</artifactId>
  <!-- Packaged as a pom, so that verify runs no other plugin. -->
  <packaging>pom</packaging>
</project>

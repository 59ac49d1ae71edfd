<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.tempaudit</groupId>
    <artifactId>tempaudit-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>tempaudit-server</artifactId>
  <description>The language server behind 'tempaudit server'.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.tempaudit</groupId>
      <artifactId>tempaudit-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j</artifactId>
      <version>0.24.0</version>
    </dependency>
    <dependency>
      <groupId>io.github.tempaudit</groupId>
      <artifactId>tempaudit-rules</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

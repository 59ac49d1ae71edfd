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

  <artifactId>tempaudit-build-tasks</artifactId>
  <description>What the Maven and Gradle plugins share.</description>

  <properties>
    <shaded.jar>${project.build.directory}/${project.build.finalName}-all.jar</shaded.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.tempaudit</groupId>
      <artifactId>tempaudit-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.tempaudit</groupId>
      <artifactId>tempaudit-rules</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.tempaudit</groupId>
      <artifactId>tempaudit-dependencies</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The jar that the Gradle plugin carries and runs. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <shadedArtifactAttached>true</shadedArtifactAttached>
              <shadedClassifierName>all</shadedClassifierName>
              <createDependencyReducedPom>false</createDependencyReducedPom>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>

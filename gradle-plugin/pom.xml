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

  <!-- Gradle looks a plugin up as ID:ID.gradle.plugin, so under this name it needs no marker. -->
  <artifactId>io.github.tempaudit.gradle.plugin</artifactId>
  <name>tempaudit Gradle plugin</name>
  <description>Finds unsafe temp-file use in the Java source of a Gradle build.</description>

  <dependencies>
    <dependency>
      <groupId>dev.gradleplugins</groupId>
      <artifactId>gradle-api</artifactId>
      <version>7.4</version>
      <scope>provided</scope>
    </dependency>
    <!-- For @Internal, and to have the jar below built first. -->
    <dependency>
      <groupId>io.github.tempaudit</groupId>
      <artifactId>tempaudit-build-tasks</artifactId>
      <scope>provided</scope>
    </dependency>
    <!-- Has the libraries that its tests read fetched first. -->
    <dependency>
      <groupId>io.github.tempaudit</groupId>
      <artifactId>tempaudit-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- As a jar within the jar, the analyzer is on no build's class path. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>io.github.tempaudit</groupId>
                  <artifactId>tempaudit-build-tasks</artifactId>
                  <version>${project.version}</version>
                  <classifier>all</classifier>
                  <overWrite>true</overWrite>
                  <destFileName>analyzer.jar</destFileName>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.outputDirectory}/io/github/tempaudit/gradle</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <version>${project.version}</version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

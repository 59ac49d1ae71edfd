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

  <artifactId>tempaudit-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>tempaudit Maven plugin</name>
  <description>Finds unsafe temp-file use in the Java source of a Maven build.</description>

  <prerequisites>
    <maven>${maven.api.version}</maven>
  </prerequisites>

  <properties>
    <maven.api.version>3.8.1</maven.api.version>
    <plugin.tools.version>3.16.0</plugin.tools.version>
    <install.plugin.version>2.5.2</install.plugin.version>
    <shaded.jar>${project.build.directory}/${project.build.finalName}.jar</shaded.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.tempaudit</groupId>
      <artifactId>tempaudit-build-tasks</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-plugin-api</artifactId>
      <version>${maven.api.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>${maven.api.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>${plugin.tools.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- Has the jar built first, for the test that compares the two front ends. -->
    <dependency>
      <groupId>io.github.tempaudit</groupId>
      <artifactId>tempaudit-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>${plugin.tools.version}</version>
        <configuration>
          <goalPrefix>tempaudit</goalPrefix>
          <helpPackageName>io.github.tempaudit.maven</helpPackageName>
        </configuration>
        <executions>
          <execution>
            <id>help-goal</id>
            <goals>
              <goal>helpmojo</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <!-- One jar starts sooner: Maven reads no more poms. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Or the last build's shaded jar would be shaded again, old classes and all. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <!-- Before Maven 3.9, later versions write no metadata for the group, which 'mvn tempaudit:check' needs. -->
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>${install.plugin.version}</version>
      </plugin>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <configuration>
          <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
          <localRepositoryPath>${project.build.directory}/it-repository</localRepositoryPath>
          <settingsFile>src/it/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <postBuildHookScript>verify</postBuildHookScript>
          <preBuildHookScript>prepare</preBuildHookScript>
          <!-- What the test that installs this module needs. -->
          <extraArtifacts>
            <extraArtifact>org.apache.maven.plugins:maven-install-plugin:${install.plugin.version}</extraArtifact>
            <extraArtifact>io.github.tempaudit:tempaudit-cli:${project.version}</extraArtifact>
            <extraArtifact>io.github.tempaudit:tempaudit-desugar:${project.version}</extraArtifact>
          </extraArtifacts>
          <scriptVariables>
            <checkoutDirectory>${project.parent.basedir}/</checkoutDirectory>
            <commandLineJar>${project.parent.basedir}/analyzer-cli/target/tempaudit.jar</commandLineJar>
          </scriptVariables>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <mavenOpts>-Xmx512m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC</mavenOpts>
          <properties>
            <aether.offline.protocols>file</aether.offline.protocols>
            <style.color>never</style.color>
            <shaded.jar>${project.build.directory}/${project.build.finalName}.jar</shaded.jar>
  </properties>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

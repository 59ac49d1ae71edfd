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

  <artifactId>tempaudit-rules</artifactId>
  <description>The rules, their pages and fixes, and the API models.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.tempaudit</groupId>
      <artifactId>tempaudit-core</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- What only the tests need, so that a build without them fetches and builds none of it. -->
    <profile>
      <id>test-inputs</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <build>
        <plugins>
          <!-- The last Guava with an unsafe createTempDir and the first with a safe one. They are scanned, never run. -->
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.8.1</version>
            <executions>
              <execution>
                <phase>generate-test-resources</phase>
                <goals>
                  <goal>copy</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/libraries</outputDirectory>
                  <artifactItems>
                    <artifactItem>
                      <groupId>com.google.guava</groupId>
                      <artifactId>guava</artifactId>
                      <version>31.1-jre</version>
                    </artifactItem>
                    <artifactItem>
                      <groupId>com.google.guava</groupId>
                      <artifactId>guava</artifactId>
                      <version>32.0.0-jre</version>
                    </artifactItem>
                  </artifactItems>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

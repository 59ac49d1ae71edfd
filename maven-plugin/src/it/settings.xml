<?xml version="1.0" encoding="UTF-8"?>
<!-- The tests copy Maven's plugins from the outer build's repository, and never a snapshot. -->
<settings>
  <profiles>
    <profile>
      <id>outer-repository</id>
      <pluginRepositories>
        <pluginRepository>
          <id>outer-repository</id>
          <url>@localRepositoryUrl@</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
          <snapshots>
            <enabled>false</enabled>
          </snapshots>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
  <activeProfiles>
    <activeProfile>outer-repository</activeProfile>
  </activeProfiles>
</settings>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triptych</groupId>
    <artifactId>org.triptych.tycho</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/tycho</relativePath>
  </parent>
  <!-- The plug-in has the same id, so the feature needs a group of its own. -->
  <groupId>org.triptych.features</groupId>
  <artifactId>org.triptych.egit</artifactId>
  <packaging>eclipse-feature</packaging>
  <name>Triptych: Merge Strategy for EGit</name>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <!-- The parent hides JGit. -->
          <filters combine.self="override"/>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

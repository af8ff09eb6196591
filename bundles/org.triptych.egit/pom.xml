<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triptych</groupId>
    <artifactId>org.triptych.tycho</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/tycho</relativePath>
  </parent>
  <artifactId>org.triptych.egit</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Triptych Merge Strategy for EGit</name>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <!-- The parent hides JGit. -->
          <filters combine.self="override"/>
          <dependency-resolution>
            <!-- By name, since p2 would take the packages of org.triptych.lib.* for theirs, and the other way round. -->
            <extraRequirements combine.children="append">
              <requirement><type>eclipse-plugin</type><id>org.triptych.lib.common</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.eclipse.jgit</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>com.googlecode.javaewah.JavaEWAH</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.apache.commons.commons-codec</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>slf4j.api</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>slf4j.nop</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

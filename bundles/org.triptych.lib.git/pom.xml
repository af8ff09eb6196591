<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triptych</groupId>
    <artifactId>org.triptych.libraries</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/libraries</relativePath>
  </parent>
  <artifactId>org.triptych.lib.git</artifactId>
  <packaging>bundle</packaging>
  <name>Triptych Git Libraries</name>
  <description>JGit. An IDE with EGit has a JGit of its own, which may be older.</description>

  <properties>
    <library.exports>org.eclipse.jgit.*</library.exports>
    <library.friends>org.triptych.history, org.triptych.ui.tests</library.friends>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.eclipse.jgit</groupId>
      <artifactId>org.eclipse.jgit</artifactId>
    </dependency>
  </dependencies>
</project>

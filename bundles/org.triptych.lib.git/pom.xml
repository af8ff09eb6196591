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
    <!-- Without a version, so that p2 never takes these packages for the ones that EGit needs. -->
    <library.exports>org.eclipse.jgit.*;version=0</library.exports>
    <library.friends>org.triptych.history</library.friends>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.eclipse.jgit</groupId>
      <artifactId>org.eclipse.jgit</artifactId>
    </dependency>
  </dependencies>
</project>

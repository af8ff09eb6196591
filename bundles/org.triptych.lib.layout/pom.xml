<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triptych</groupId>
    <artifactId>org.triptych.libraries</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/libraries</relativePath>
  </parent>
  <artifactId>org.triptych.lib.layout</artifactId>
  <packaging>bundle</packaging>
  <name>Triptych Layout Libraries</name>
  <description>ELK's layered layout. It takes EMF from the platform.</description>

  <properties>
    <library.exports>org.eclipse.elk.*</library.exports>
    <library.friends>org.triptych.diagram</library.friends>
    <library.imports>org.eclipse.emf.*;version=0,</library.imports>
    <library.omits>org.eclipse.emf.*|${common.jars}</library.omits>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.eclipse.elk</groupId>
      <artifactId>org.eclipse.elk.alg.layered</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.xbase.lib</artifactId>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triptych</groupId>
    <artifactId>org.triptych.libraries</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/libraries</relativePath>
  </parent>
  <artifactId>org.triptych.lib.xml</artifactId>
  <packaging>bundle</packaging>
  <name>Triptych XML Libraries</name>
  <description>Woodstox, the parser of XML.</description>

  <properties>
    <library.exports>com.ctc.wstx.*;org.codehaus.stax2.*</library.exports>
    <library.friends>org.triptych.rdf</library.friends>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.woodstox</groupId>
      <artifactId>woodstox-core</artifactId>
    </dependency>
  </dependencies>
</project>

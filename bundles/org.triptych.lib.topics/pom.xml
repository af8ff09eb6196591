<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triptych</groupId>
    <artifactId>org.triptych.libraries</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/libraries</relativePath>
  </parent>
  <artifactId>org.triptych.lib.topics</artifactId>
  <packaging>bundle</packaging>
  <name>Triptych Topic Map Libraries</name>
  <description>Ontopia's engine, for the syntaxes of topic maps and for tolog.</description>

  <properties>
    <library.exports>net.ontopia.*;antlr.*</library.exports>
    <library.friends>org.triptych.topics, org.triptych.topics.store</library.friends>
  </properties>

  <dependencies>
    <dependency>
      <groupId>net.ontopia</groupId>
      <artifactId>ontopia-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>antlr</groupId>
      <artifactId>antlr</artifactId>
    </dependency>
  </dependencies>
</project>

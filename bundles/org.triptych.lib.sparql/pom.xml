<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triptych</groupId>
    <artifactId>org.triptych.libraries</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/libraries</relativePath>
  </parent>
  <artifactId>org.triptych.lib.sparql</artifactId>
  <packaging>bundle</packaging>
  <name>Triptych SPARQL Libraries</name>
  <description>Jena's ARQ, which parses SPARQL and computes its functions.</description>

  <properties>
    <library.exports>org.apache.jena.*</library.exports>
    <library.friends>org.triptych.query</library.friends>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.jena</groupId>
      <artifactId>jena-arq</artifactId>
    </dependency>
  </dependencies>
</project>

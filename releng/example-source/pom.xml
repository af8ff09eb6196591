<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triptych</groupId>
    <artifactId>org.triptych.tycho</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../tycho</relativePath>
  </parent>
  <artifactId>org.example.parts</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>An Example of a Kind of Source</name>
</project>

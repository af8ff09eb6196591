<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triptych</groupId>
    <artifactId>org.triptych.tycho</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/tycho</relativePath>
  </parent>
  <artifactId>org.triptych.history.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Triptych History Views</name>
</project>

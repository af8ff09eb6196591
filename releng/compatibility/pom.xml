<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triptych</groupId>
    <artifactId>triptych</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <!-- Released programs name this artifact, and expect it to bring all that can be drawn from a file. -->
  <artifactId>org.triptych.diagram</artifactId>
  <packaging>jar</packaging>
  <name>Triptych Diagrams for Earlier Programs</name>

  <dependencies>
    <dependency>
      <groupId>org.triptych</groupId>
      <artifactId>org.triptych.graph</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.triptych</groupId>
      <artifactId>org.triptych.diff</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.triptych</groupId>
      <artifactId>org.triptych.topics.store</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

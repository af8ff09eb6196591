<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triptych</groupId>
    <artifactId>org.triptych.libraries</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/libraries</relativePath>
  </parent>
  <artifactId>org.triptych.lib.robots</artifactId>
  <packaging>bundle</packaging>
  <name>Triptych Crawler Libraries</name>
  <description>Crawler Commons, which parses robots.txt.</description>

  <properties>
    <library.exports>crawlercommons.robots</library.exports>
    <library.friends>org.triptych.linked</library.friends>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.github.crawler-commons</groupId>
      <artifactId>crawler-commons</artifactId>
    </dependency>
  </dependencies>
</project>

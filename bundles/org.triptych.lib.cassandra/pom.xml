<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triptych</groupId>
    <artifactId>org.triptych.libraries</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/libraries</relativePath>
  </parent>
  <artifactId>org.triptych.lib.cassandra</artifactId>
  <packaging>bundle</packaging>
  <name>Triptych Cassandra Driver</name>
  <description>Cassandra's driver, for topic stores on a cluster.</description>

  <properties>
    <library.exports>com.datastax.oss.driver.api.*</library.exports>
    <library.friends>org.triptych.topics.store</library.friends>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.cassandra</groupId>
      <artifactId>java-driver-core</artifactId>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triptych</groupId>
    <artifactId>org.triptych.libraries</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/libraries</relativePath>
  </parent>
  <artifactId>org.triptych.lib.rocksdb</artifactId>
  <packaging>bundle</packaging>
  <name>Triptych RocksDB</name>
  <description>RocksDB with its native code, for topic stores in a folder.</description>

  <properties>
    <library.exports>org.rocksdb</library.exports>
    <library.friends>org.triptych.topics.store</library.friends>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.rocksdb</groupId>
      <artifactId>rocksdbjni</artifactId>
    </dependency>
  </dependencies>
</project>

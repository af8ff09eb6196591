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
    <!-- Netty's annotations would export its copy of JCTools to all, unless each package is named here. -->
    <jctools>io.netty.util.internal.shaded.org.jctools</jctools>
    <library.exports>
      com.datastax.oss.driver.api.*;${jctools}.counters;${jctools}.maps;${jctools}.queues;${jctools}.queues.atomic;
      ${jctools}.queues.atomic.unpadded;${jctools}.queues.unpadded;${jctools}.util
    </library.exports>
    <library.friends>org.triptych.topics.store</library.friends>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.cassandra</groupId>
      <artifactId>java-driver-core</artifactId>
    </dependency>
  </dependencies>
</project>

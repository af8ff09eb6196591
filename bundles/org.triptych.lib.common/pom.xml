<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triptych</groupId>
    <artifactId>org.triptych.libraries</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/libraries</relativePath>
  </parent>
  <artifactId>org.triptych.lib.common</artifactId>
  <packaging>bundle</packaging>
  <name>Triptych Common Libraries</name>
  <description>The utilities that several of the other libraries need: Guava, SLF4J, Apache Commons, Caffeine and Jackson.</description>

  <properties>
    <library.exports>${common.packages}</library.exports>
    <library.friends>
      org.triptych.query, org.triptych.rdb, org.triptych.linked, org.triptych.topics, org.triptych.topics.store,
      org.triptych.lib.sparql, org.triptych.lib.rdfstore, org.triptych.lib.layout, org.triptych.lib.owl,
      org.triptych.lib.jdbc, org.triptych.lib.topics, org.triptych.lib.cassandra, org.triptych.lib.robots, org.triptych.lib.git
    </library.friends>
    <library.omits>none</library.omits>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>jcl-over-slf4j</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-collections4</artifactId>
    </dependency>
    <dependency>
      <groupId>commons-codec</groupId>
      <artifactId>commons-codec</artifactId>
    </dependency>
    <dependency>
      <groupId>commons-io</groupId>
      <artifactId>commons-io</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.ben-manes.caffeine</groupId>
      <artifactId>caffeine</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triptych</groupId>
    <artifactId>triptych</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.triptych.lib.topics</artifactId>
  <packaging>bundle</packaging>
  <name>Triptych Topic Map Libraries</name>
  <description>Ontopia's engine, Jackson's JSON parser, RocksDB and Cassandra's driver. Logging comes from the RDF libraries.</description>

  <dependencies>
    <dependency>
      <groupId>org.triptych</groupId>
      <artifactId>org.triptych.topics.store</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>org.triptych</groupId>
          <artifactId>org.triptych.diagram.core</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.triptych</groupId>
          <artifactId>org.triptych.rdf</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.triptych</groupId>
          <artifactId>org.triptych.query</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.slf4j</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <configuration>
          <instructions>
            <Embed-Dependency>*;scope=compile|runtime;groupId=!org.triptych</Embed-Dependency>
            <Embed-Transitive>true</Embed-Transitive>
            <Embed-Directory>lib</Embed-Directory>
            <Eclipse-BundleShape>dir</Eclipse-BundleShape>
            <Export-Package/>
            <_exportcontents>net.ontopia.*;antlr.*;x-friends:="org.triptych.topics,org.triptych.topics.store",com.fasterxml.jackson.core.*;triptych=own;mandatory:=triptych;x-friends:="org.triptych.topics,org.triptych.topics.store",org.rocksdb;com.datastax.oss.driver.api.*;x-friends:="org.triptych.topics.store"</_exportcontents>
            <Import-Package>org.slf4j;org.slf4j.helpers;org.slf4j.spi;version=0;triptych=own,javax.net.*;resolution:=optional,javax.security.*;resolution:=optional,sun.misc;resolution:=optional,javax.xml.*;resolution:=optional,org.xml.sax.*;resolution:=optional</Import-Package>
            <Require-Capability>osgi.ee;filter:="(&amp;(osgi.ee=JavaSE)(version=17))"</Require-Capability>
            <_noee>true</_noee>
            <_nouses>true</_nouses>
            <_bundleannotations/>
            <_metainf-services>none</_metainf-services>
            <_fixupmessages>"Classes found in the wrong directory";is:=ignore,"private references";is:=ignore</_fixupmessages>
          </instructions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triptych</groupId>
    <artifactId>triptych</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.triptych.lib.graph</artifactId>
  <packaging>bundle</packaging>
  <name>Triptych Graph Libraries</name>
  <description>H2, PostgreSQL's driver, JGraphT and ELK. ELK takes EMF from the platform, and Guava from the RDF libraries.</description>

  <dependencies>
    <dependency>
      <groupId>org.triptych</groupId>
      <artifactId>org.triptych.diagram</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>org.triptych</groupId>
          <artifactId>org.triptych.topics</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.triptych</groupId>
          <artifactId>org.triptych.rdf</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.triptych</groupId>
          <artifactId>org.triptych.diff</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.eclipse.emf</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.google.guava</groupId>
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
            <Export-Package/>
            <_exportcontents>org.h2;org.postgresql;org.jgrapht.*;x-friends:="org.triptych.graph",org.eclipse.elk.*;x-friends:="org.triptych.diagram"</_exportcontents>
            <Import-Package>com.google.common.*;version=0,org.eclipse.emf.*;version=0,javax.sql.*;resolution:=optional,javax.crypto.*;resolution:=optional,javax.transaction.xa;resolution:=optional,org.ietf.jgss;resolution:=optional,javax.xml.*;resolution:=optional,javax.management.*;resolution:=optional,javax.naming.*;resolution:=optional,javax.net.*;resolution:=optional,javax.security.*;resolution:=optional,org.w3c.dom.*;resolution:=optional,org.xml.sax.*;resolution:=optional</Import-Package>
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

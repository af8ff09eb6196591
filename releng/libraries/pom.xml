<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triptych</groupId>
    <artifactId>triptych</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.triptych.libraries</artifactId>
  <packaging>pom</packaging>
  <name>Triptych Library Bundles</name>
  <description>The parent of org.triptych.lib.*. Each wraps its dependencies, as they were published, in one OSGi bundle.</description>

  <properties>
    <!-- What org.triptych.lib.common holds. The other bundles import it from there. -->
    <common.jars>
      guava|failureaccess|slf4j-*|jcl-over-slf4j|caffeine|jackson-*|
      commons-lang3|commons-collections4|commons-codec|commons-io
    </common.jars>
    <common.packages>
      com.google.common.*;
      org.slf4j;org.slf4j.event;org.slf4j.helpers;org.slf4j.spi;
      org.apache.commons.logging.*;
      com.github.benmanes.caffeine.*;
      com.fasterxml.jackson.*;
      org.apache.commons.lang3.*;
      org.apache.commons.collections4.*;
      org.apache.commons.codec.*;
      org.apache.commons.io.*
    </common.packages>
    <!-- Only compilers read these. -->
    <annotation.jars>checker-qual|error_prone_annotations|j2objc-annotations|jspecify|jsr305|listenablefuture</annotation.jars>

    <!--
      Each bundle sets library.exports and library.friends. It may also set the jars that it leaves out, and further
      imports, with a comma after each.
    -->
    <library.omits>${common.jars}</library.omits>
    <library.imports></library.imports>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <configuration>
          <instructions>
            <Embed-Dependency>*;scope=compile|runtime;artifactId=!${annotation.jars}|${library.omits}</Embed-Dependency>
            <Embed-Transitive>true</Embed-Transitive>
            <Embed-Directory>lib</Embed-Directory>
            <Eclipse-BundleShape>dir</Eclipse-BundleShape>

            <!-- The mandatory attribute keeps an IDE's other plug-ins from taking these copies for their own. -->
            <!-- The closing !* overrules the annotations by which some jars export packages themselves. -->
            <Export-Package/>
            <_exportcontents>${library.exports};triptych=own;mandatory:=triptych;x-friends:="${library.friends}",!*</_exportcontents>

            <!-- The rest of what the jars name belongs to features of theirs that are not used. -->
            <Import-Package>
              ${library.imports}
              ${common.packages};version=0;triptych=own,
              javax.crypto.*;javax.management.*;javax.naming.*;javax.net.*;javax.security.*;javax.sql.*;javax.xml.*;
              javax.transaction.xa.*;org.ietf.jgss.*;org.w3c.dom.*;org.xml.sax.*;sun.misc.*;resolution:=optional
            </Import-Package>

            <!-- bnd would take requirements and services from the jars, which speak only for themselves. -->
            <Require-Capability>osgi.ee;filter:="(&amp;(osgi.ee=JavaSE)(version=17))"</Require-Capability>
            <_noee>true</_noee>
            <_nouses>true</_nouses>
            <_bundleannotations/>
            <_metainf-services>none</_metainf-services>
            <_fixupmessages>
              "Classes found in the wrong directory";is:=ignore,
              "private references";is:=ignore,
              "Version for package .* is set to different values";is:=ignore,
              "Unused Import-Package";is:=ignore
            </_fixupmessages>
          </instructions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

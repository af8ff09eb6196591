<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triptych</groupId>
    <artifactId>triptych</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.triptych.lib.rdf</artifactId>
  <packaging>bundle</packaging>
  <name>Triptych RDF Libraries</name>
  <description>RDF4J, the OWL API, Jena's ARQ, Woodstox and what they need. They find their parts by ServiceLoader, so they share one bundle.</description>

  <dependencies>
    <dependency>
      <groupId>org.triptych</groupId>
      <artifactId>org.triptych.store</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>org.triptych</groupId>
          <artifactId>org.triptych.diagram.core</artifactId>
        </exclusion>
        <exclusion>
          <!-- A bundle of its own. -->
          <groupId>io.github.java-diff-utils</groupId>
          <artifactId>java-diff-utils</artifactId>
        </exclusion>
        <exclusion>
          <!-- Likewise. -->
          <groupId>de.siegmar</groupId>
          <artifactId>fastcsv</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.github.crawler-commons</groupId>
      <artifactId>crawler-commons</artifactId>
      <version>1.5</version>
      <exclusions>
        <exclusion>
          <!-- RDF4J brings SLF4J and Commons IO. -->
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
    </dependency>
    <dependency>
      <groupId>net.sourceforge.owlapi</groupId>
      <artifactId>org.semanticweb.hermit</artifactId>
      <version>1.4.5.519</version>
      <exclusions>
        <exclusion>
          <groupId>net.sourceforge.owlapi</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.apache.ws.commons.axiom</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>commons-logging</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>gnu.getopt</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>net.sourceforge.owlapi</groupId>
      <artifactId>owlapi-apibinding</artifactId>
      <version>${owlapi.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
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
            <!-- The mandatory attribute keeps an IDE's other plug-ins from taking these copies for their own. -->
            <_exportcontents>crawlercommons.robots;x-friends:="org.triptych.linked",com.ctc.wstx.*;org.codehaus.stax2.*;x-friends:="org.triptych.rdf,org.triptych.graph,org.triptych.topics,org.triptych.diagram",org.semanticweb.owlapi.*;uk.ac.manchester.cs.owl.*;org.obolibrary.*;org.apache.commons.rdf.api;x-friends:="org.triptych.rdf,org.triptych.rdb",org.semanticweb.HermiT.*;x-friends:="org.triptych.rdb",org.eclipse.rdf4j.*;x-friends:="org.triptych.store,org.triptych.query",org.apache.jena.*;x-friends:="org.triptych.query",org.slf4j.*;triptych=own;mandatory:=triptych;x-friends:="org.triptych.lib.topics",com.google.common.*;triptych=own;mandatory:=triptych;x-friends:="org.triptych.lib.graph,org.triptych.query,org.triptych.linked,org.triptych.topics.store,org.triptych.rdb"</_exportcontents>
            <Import-Package>javax.xml.*;resolution:=optional,javax.management.*;resolution:=optional,javax.naming.*;resolution:=optional,javax.net.*;resolution:=optional,javax.security.*;resolution:=optional,org.w3c.dom.*;resolution:=optional,org.xml.sax.*;resolution:=optional,sun.misc;resolution:=optional</Import-Package>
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

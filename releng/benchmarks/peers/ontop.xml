<?xml version="1.0" encoding="UTF-8"?>
<!-- No parent, so that the peer runs with the versions that it chose itself. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.triptych</groupId>
  <artifactId>peer-ontop</artifactId>
  <version>0</version>
  <packaging>pom</packaging>
  <dependencies>
    <dependency>
      <groupId>it.unibz.inf.ontop</groupId>
      <artifactId>ontop-rdf4j</artifactId>
      <version>5.1.2</version>
    </dependency>
    <dependency>
      <groupId>it.unibz.inf.ontop</groupId>
      <artifactId>ontop-system-sql-core</artifactId>
      <version>5.1.2</version>
    </dependency>
    <dependency>
      <groupId>it.unibz.inf.ontop</groupId>
      <artifactId>ontop-system-sql-owlapi</artifactId>
      <version>5.1.2</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.rdf4j</groupId>
      <artifactId>rdf4j-rio-ntriples</artifactId>
      <version>4.2.4</version>
    </dependency>
    <dependency>
      <groupId>org.postgresql</groupId>
      <artifactId>postgresql</artifactId>
      <version>42.7.15</version>
    </dependency>
  </dependencies>
</project>

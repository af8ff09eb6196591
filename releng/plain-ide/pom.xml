<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triptych</groupId>
    <artifactId>org.triptych.tycho</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../tycho</relativePath>
  </parent>
  <artifactId>org.triptych.plain.ide</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Triptych Plain IDE</name>
  <description>An Eclipse that is not the product, with the IDE feature installed from the update site by the p2 director. InstalledIdeTest starts it.</description>

  <dependencies>
    <!-- It comes first in the build. -->
    <dependency>
      <groupId>org.triptych</groupId>
      <artifactId>org.triptych.site</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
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
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <includeAllDependencies>true</includeAllDependencies>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>assemble</id>
            <phase>package</phase>
            <goals>
              <goal>director</goal>
            </goals>
            <configuration>
              <repositories>${project.baseUri}target/repository</repositories>
              <installIUs>plain.ide</installIUs>
            </configuration>
          </execution>
          <execution>
            <id>install-triptych</id>
            <phase>package</phase>
            <goals>
              <goal>director</goal>
            </goals>
            <configuration>
              <repositories>${project.baseUri}../site/target/repository</repositories>
              <installIUs>org.triptych.ide.feature.group</installIUs>
            </configuration>
          </execution>
        </executions>
        <configuration>
          <destination>${project.build.directory}/eclipse</destination>
          <profile>Plain</profile>
          <roaming>true</roaming>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triptych</groupId>
    <artifactId>org.triptych.tycho</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/tycho</relativePath>
  </parent>
  <artifactId>org.triptych.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <name>Triptych Workbench Tests</name>

  <properties>
    <warningsAreErrors>false</warningsAreErrors>
    <triptych.rounds>8</triptych.rounds>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <!-- The parent hides JGit. -->
          <filters combine.self="override"/>
          <dependency-resolution>
            <extraRequirements combine.children="append">
              <requirement><type>eclipse-plugin</type><id>org.triptych.app</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.triptych.lib.gef</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.apache.felix.scr</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.eclipse.equinox.event</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.eclipse.swt.svg</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.eclipse.ui.themes</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.eclipse.ui.navigator.resources</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.apache.batik.i18n</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.apache.batik.util</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.apache.batik.constants</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.triptych.lib.git</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.triptych.lib.common</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.triptych.egit</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.eclipse.jgit</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>com.googlecode.javaewah.JavaEWAH</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.apache.commons.commons-codec</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>slf4j.api</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>slf4j.nop</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <product>org.triptych.app.product</product>
          <application>org.triptych.app.workbench</application>
          <argLine>-Xmx1500m ${triptych.testJvm}</argLine>
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
          <trimStackTrace>false</trimStackTrace>
          <systemProperties>
            <triptych.samples>${maven.multiModuleProjectDirectory}/samples</triptych.samples>
            <triptych.corpus>${triptych.corpus}</triptych.corpus>
            <triptych.rounds>${triptych.rounds}</triptych.rounds>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

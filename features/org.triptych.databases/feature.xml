<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.triptych.databases" label="Triptych: Databases and Graphs" version="0.1.0.qualifier" provider-name="Triptych">
  <description>Explore relational databases as ontologies, draw graph files, and keep graphs in H2 or PostgreSQL.</description>
  <includes id="org.triptych.ontologies" version="0.0.0"/>
  <plugin id="org.triptych.rdb" version="0.0.0"/>
  <plugin id="org.triptych.rdb.ui" version="0.0.0"/>
  <plugin id="org.triptych.graph" version="0.0.0"/>
  <plugin id="org.triptych.graphdb.ui" version="0.0.0"/>
  <plugin id="org.triptych.lib.jdbc" version="0.0.0"/>
  <plugin id="org.triptych.lib.graph" version="0.0.0"/>
</feature>

<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.triptych.ide" label="Triptych" version="0.1.0.qualifier" provider-name="Triptych">
  <description>Compare, merge and edit RDF and OWL files, keep stores current, draw graphs, edit topic maps, explore databases as ontologies, and query them all, in the Eclipse IDE.</description>
  <plugin id="org.triptych.core" version="0.0.0"/>
  <plugin id="org.triptych.rdf" version="0.0.0"/>
  <plugin id="org.triptych.diff" version="0.0.0"/>
  <plugin id="org.triptych.store" version="0.0.0"/>
  <plugin id="org.triptych.lib.rdf" version="0.0.0"/>
  <plugin id="org.triptych.graph" version="0.0.0"/>
  <plugin id="org.triptych.topics" version="0.0.0"/>
  <plugin id="org.triptych.diagram" version="0.0.0"/>
  <plugin id="org.triptych.compare" version="0.0.0"/>
  <plugin id="org.triptych.lib.graph" version="0.0.0"/>
  <plugin id="org.triptych.lib.topics" version="0.0.0"/>
  <plugin id="org.triptych.ui" version="0.0.0"/>
  <plugin id="org.triptych.graph.ui" version="0.0.0"/>
  <plugin id="org.triptych.topics.ui" version="0.0.0"/>
  <plugin id="org.triptych.diff.ui" version="0.0.0"/>
  <plugin id="org.triptych.store.ui" version="0.0.0"/>
  <plugin id="org.triptych.query.ui" version="0.0.0"/>
  <plugin id="org.triptych.rdb.ui" version="0.0.0"/>
  <plugin id="org.triptych.query" version="0.0.0"/>
  <plugin id="org.triptych.topics.store" version="0.0.0"/>
  <plugin id="org.triptych.rdb" version="0.0.0"/>
  <plugin id="org.triptych.linked" version="0.0.0"/>
  <plugin id="org.triptych.linked.ui" version="0.0.0"/>
  <plugin id="org.triptych.graphdb.ui" version="0.0.0"/>
  <plugin id="io.github.java-diff-utils" version="0.0.0"/>
  <plugin id="de.siegmar.fastcsv" version="0.0.0"/>
</feature>

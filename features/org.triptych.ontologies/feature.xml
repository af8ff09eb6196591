<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.triptych.ontologies" label="Triptych: Compare and Edit Ontologies" version="0.1.0.qualifier" provider-name="Triptych">
  <description>Compare, merge, edit, draw and query RDF and OWL files.</description>
  <plugin id="org.triptych.core" version="0.0.0"/>
  <plugin id="org.triptych.rdf" version="0.0.0"/>
  <plugin id="org.triptych.owl" version="0.0.0"/>
  <plugin id="org.triptych.diff" version="0.0.0"/>
  <plugin id="org.triptych.diagram" version="0.0.0"/>
  <plugin id="org.triptych.query" version="0.0.0"/>
  <plugin id="org.triptych.compare" version="0.0.0"/>
  <plugin id="org.triptych.history" version="0.0.0"/>
  <plugin id="org.triptych.ui" version="0.0.0"/>
  <plugin id="org.triptych.graph.ui" version="0.0.0"/>
  <plugin id="org.triptych.diff.ui" version="0.0.0"/>
  <plugin id="org.triptych.history.ui" version="0.0.0"/>
  <plugin id="org.triptych.query.ui" version="0.0.0"/>
  <plugin id="org.triptych.lib.common" version="0.0.0"/>
  <plugin id="org.triptych.lib.xml" version="0.0.0"/>
  <plugin id="org.triptych.lib.sparql" version="0.0.0"/>
  <plugin id="org.triptych.lib.rdfstore" version="0.0.0"/>
  <plugin id="org.triptych.lib.layout" version="0.0.0"/>
  <plugin id="org.triptych.lib.owl" version="0.0.0"/>
  <plugin id="org.triptych.lib.git" version="0.0.0"/>
  <plugin id="io.github.java-diff-utils" version="0.0.0"/>
  <plugin id="de.siegmar.fastcsv" version="0.0.0"/>
</feature>

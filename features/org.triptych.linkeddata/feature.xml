<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.triptych.linkeddata" label="Triptych: RDF Stores and Linked Data" version="0.1.0.qualifier" provider-name="Triptych">
  <description>Keep RDF stores and SPARQL endpoints current, and query many RDF documents through an index.</description>
  <includes id="org.triptych.ontologies" version="0.0.0"/>
  <plugin id="org.triptych.store" version="0.0.0"/>
  <plugin id="org.triptych.store.ui" version="0.0.0"/>
  <plugin id="org.triptych.linked" version="0.0.0"/>
  <plugin id="org.triptych.linked.ui" version="0.0.0"/>
  <plugin id="org.triptych.lib.robots" version="0.0.0"/>
</feature>

<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.triptych.ide" label="Triptych: Everything" version="0.1.0.qualifier" provider-name="Triptych">
  <description>All of Triptych for the Eclipse IDE: ontologies, topic maps and stores, databases and graphs, RDF stores and linked data.</description>
  <includes id="org.triptych.ontologies" version="0.0.0"/>
  <includes id="org.triptych.topicmaps" version="0.0.0"/>
  <includes id="org.triptych.databases" version="0.0.0"/>
  <includes id="org.triptych.linkeddata" version="0.0.0"/>
</feature>

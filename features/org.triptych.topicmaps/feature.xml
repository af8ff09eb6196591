<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.triptych.topicmaps" label="Triptych: Topic Maps and Stores" version="0.1.0.qualifier" provider-name="Triptych">
  <description>Edit, compare, draw and query topic maps, in files and in stores on RocksDB or Cassandra.</description>
  <includes id="org.triptych.ontologies" version="0.0.0"/>
  <plugin id="org.triptych.topics" version="0.0.0"/>
  <plugin id="org.triptych.topics.store" version="0.0.0"/>
  <plugin id="org.triptych.topics.ui" version="0.0.0"/>
  <plugin id="org.triptych.lib.topics" version="0.0.0"/>
  <plugin id="org.triptych.lib.rocksdb" version="0.0.0"/>
  <plugin id="org.triptych.lib.cassandra" version="0.0.0"/>
</feature>

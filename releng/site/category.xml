<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="triptych" label="Triptych"/>
  <feature id="org.triptych.ontologies">
    <category name="triptych"/>
  </feature>
  <feature id="org.triptych.topicmaps">
    <category name="triptych"/>
  </feature>
  <feature id="org.triptych.databases">
    <category name="triptych"/>
  </feature>
  <feature id="org.triptych.linkeddata">
    <category name="triptych"/>
  </feature>
  <feature id="org.triptych.egit">
    <category name="triptych"/>
  </feature>
  <feature id="org.triptych.ide">
    <category name="triptych"/>
  </feature>
</site>

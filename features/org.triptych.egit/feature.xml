<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.triptych.egit" label="Triptych: Merge Strategy for EGit" version="0.1.0.qualifier" provider-name="Triptych">
  <description>Let EGit merge RDF and OWL files statement by statement. It needs EGit 7.4 or a later 7. Choose the strategy in the preferences, under Version Control (Team) > Git > Synchronize.</description>
  <includes id="org.triptych.ontologies" version="0.0.0"/>
  <requires>
    <import plugin="org.eclipse.jgit" version="7.4.0" match="compatible"/>
  </requires>
  <plugin id="org.triptych.egit" version="0.0.0"/>
</feature>

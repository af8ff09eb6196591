<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="mergeStrategy" point="org.eclipse.egit.core.mergeStrategy">
    <mergeStrategy class="org.triptych.egit.internal.RdfMergeStrategy" label="Triptych (RDF and OWL files statement by statement)"/>
  </extension>
</plugin>

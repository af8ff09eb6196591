<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.compare.contentMergeViewers">
    <viewer id="org.triptych.diff.ui.viewer" label="RDF Compare" class="org.triptych.diff.ui.internal.ViewerCreator"/>
    <contentTypeBinding contentTypeId="org.triptych.ui.rdf" contentMergeViewerId="org.triptych.diff.ui.viewer"/>
    <contentTypeBinding contentTypeId="org.triptych.ui.rdfInXmlFile" contentMergeViewerId="org.triptych.diff.ui.viewer"/>
    <contentTypeBinding contentTypeId="org.triptych.ui.oboGraphs" contentMergeViewerId="org.triptych.diff.ui.viewer"/>
    <contentTypeBinding contentTypeId="org.triptych.ui.gzippedRdf" contentMergeViewerId="org.triptych.diff.ui.viewer"/>
    <contentTypeBinding contentTypeId="org.triptych.ui.topicMap" contentMergeViewerId="org.triptych.diff.ui.viewer"/>
    <contentTypeBinding contentTypeId="org.triptych.ui.gzippedTopicMap" contentMergeViewerId="org.triptych.diff.ui.viewer"/>
  </extension>

  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.triptych.diff.ui.filesInput" class="org.triptych.diff.ui.internal.FilesInput$Factory"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.triptych.diff.ui.compareFiles" name="Compare RDF Files..." categoryId="org.eclipse.ui.category.file"
        description="Compare two versions of an RDF or OWL file"
        defaultHandler="org.triptych.diff.ui.internal.CompareFilesHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.triptych.diff.ui.compareFiles" icon="icons/compare.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.triptych.diff.ui.compareFiles" sequence="M1+M2+M3+C"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new.ext">
      <command commandId="org.triptych.diff.ui.compareFiles" mnemonic="m"/>
    </menuContribution>
  </extension>
</plugin>

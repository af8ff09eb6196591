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
        description="Compare two versions of an RDF or OWL file, or two folders of them"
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

  <extension point="org.eclipse.ui.commands">
    <category id="org.triptych.diff.ui.commands" name="Compare and Merge RDF" description="Working in the compare editor for RDF, OWL and topic maps"/>
    <command id="org.triptych.diff.ui.nextChange" name="Next Change" categoryId="org.triptych.diff.ui.commands"
        description="Select the next change or conflict"/>
    <command id="org.triptych.diff.ui.previousChange" name="Previous Change" categoryId="org.triptych.diff.ui.commands"
        description="Select the previous change or conflict"/>
    <command id="org.triptych.diff.ui.swap" name="Swap Old and New" categoryId="org.triptych.diff.ui.commands"
        description="Compare the two versions the other way round"/>
    <command id="org.triptych.diff.ui.compareAgain" name="Compare Again" categoryId="org.triptych.diff.ui.commands"
        description="Read the versions anew, and compare or merge them"/>
    <command id="org.triptych.diff.ui.exportReport" name="Export Report..." categoryId="org.triptych.diff.ui.commands"
        description="Write the filtered changes as HTML, Markdown, JSON or text"/>
    <command id="org.triptych.diff.ui.updateStore" name="Update Store to the New Version..." categoryId="org.triptych.diff.ui.commands"
        description="Bring a document in an RDF store up to the new side of the comparison"/>
    <command id="org.triptych.diff.ui.ignoreGraphNames" name="Ignore Graph Names" categoryId="org.triptych.diff.ui.commands"
        description="Compare statements whatever named graph they are in, or stop doing so"/>
    <command id="org.triptych.diff.ui.listWarnings" name="List Warnings" categoryId="org.triptych.diff.ui.commands"
        description="Show all warnings of the comparison or merge"/>
    <command id="org.triptych.diff.ui.copyLabel" name="Copy Label" categoryId="org.triptych.diff.ui.commands"
        description="Copy the label of the selected entity"/>
    <command id="org.triptych.diff.ui.copyStatements" name="Copy Statements" categoryId="org.triptych.diff.ui.commands"
        description="Copy the removed and added statements of the selected entity or change"/>
    <command id="org.triptych.diff.ui.takeOurs" name="Take Ours" categoryId="org.triptych.diff.ui.commands"
        description="Settle the selected conflicts by our version"/>
    <command id="org.triptych.diff.ui.takeTheirs" name="Take Theirs" categoryId="org.triptych.diff.ui.commands"
        description="Settle the selected conflicts by their version"/>
    <command id="org.triptych.diff.ui.takeBoth" name="Take Both" categoryId="org.triptych.diff.ui.commands"
        description="Settle the selected conflicts by keeping both versions"/>
    <command id="org.triptych.diff.ui.takeText" name="Take This Text" categoryId="org.triptych.diff.ui.commands"
        description="Settle the conflict on view by the text in its resolution box"/>
    <command id="org.triptych.diff.ui.reopenConflict" name="Leave Conflict Open" categoryId="org.triptych.diff.ui.commands"
        description="Take back how the selected conflicts were settled"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.triptych.diff.ui.nextChange" icon="icons/next.svg"/>
    <image commandId="org.triptych.diff.ui.previousChange" icon="icons/previous.svg"/>
    <image commandId="org.triptych.diff.ui.swap" icon="icons/swap.svg"/>
    <image commandId="org.triptych.diff.ui.compareAgain" icon="platform:/plugin/org.triptych.ui/icons/refresh.svg"/>
    <image commandId="org.triptych.diff.ui.exportReport" icon="icons/export.svg"/>
    <image commandId="org.triptych.diff.ui.reopenConflict" icon="icons/conflict.svg"/>
  </extension>
</plugin>

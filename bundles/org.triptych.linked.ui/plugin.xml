<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.triptych.ui.sources">
    <kind class="org.triptych.linked.tools.LinkedIndexKind"/>
    <provider class="org.triptych.linked.ui.internal.IndexSources" addCommand="org.triptych.linked.ui.addIndex"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.triptych.linked.ui.addIndex" name="Add Linked Data Index..." categoryId="org.triptych.ui.sourceCommands"
        description="List a new or existing index in the Sources view"
        defaultHandler="org.triptych.linked.ui.internal.IndexSources$Add"/>
    <command id="org.triptych.linked.ui.refreshIndex" name="Refresh Index" categoryId="org.triptych.ui.sourceCommands"
        description="Read again the documents of the selected index that have changed"/>
    <command id="org.triptych.linked.ui.addDocuments" name="Add Sources..." categoryId="org.triptych.ui.sourceCommands"
        description="Add files, folders or addresses to the selected index"/>
    <command id="org.triptych.linked.ui.refreshDocument" name="Refresh Source" categoryId="org.triptych.ui.sourceCommands"
        description="Read the selected document again if it has changed"/>
    <command id="org.triptych.linked.ui.copyAddress" name="Copy Address" categoryId="org.triptych.ui.sourceCommands"
        description="Copy the selected document's address"/>
    <command id="org.triptych.linked.ui.removeDocument" name="Remove from Index" categoryId="org.triptych.ui.sourceCommands"
        description="Take the selected document out of its index"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.triptych.linked.ui.addIndex" icon="icons/add-index.svg"/>
  </extension>
</plugin>

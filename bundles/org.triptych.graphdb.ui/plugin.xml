<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.triptych.ui.sources">
    <kind class="org.triptych.graph.tools.GraphFileKind"/>
    <kind class="org.triptych.graph.tools.StoredGraphKind"/>
    <provider class="org.triptych.graphdb.ui.internal.GraphSources" addCommand="org.triptych.graphdb.ui.addDatabase"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.triptych.graphdb.ui.addDatabase" name="Add Graph Database..." categoryId="org.triptych.ui.sourceCommands"
        description="List a folder or a PostgreSQL database of graphs in the Sources view"
        defaultHandler="org.triptych.graphdb.ui.internal.GraphSources$Add"/>
    <command id="org.triptych.graphdb.ui.importGraph" name="Import Graph..." categoryId="org.triptych.ui.sourceCommands"
        description="Read a graph file into the selected database"/>
    <command id="org.triptych.graphdb.ui.newGraph" name="New Graph..." categoryId="org.triptych.ui.sourceCommands"
        description="Make an empty graph in the selected database"/>
    <command id="org.triptych.graphdb.ui.exportGraph" name="Export Graph..." categoryId="org.triptych.ui.sourceCommands"
        description="Write the selected graph to a file"/>
    <command id="org.triptych.graphdb.ui.deleteGraph" name="Delete Graph" categoryId="org.triptych.ui.sourceCommands"
        description="Delete the selected graph from its database"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.triptych.graphdb.ui.addDatabase" icon="icons/add-database.svg"/>
    <image commandId="org.triptych.graphdb.ui.newGraph" icon="platform:/plugin/org.triptych.graph.ui/icons/graph.svg"/>
  </extension>

  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.triptych.graph.ui.graphInput" class="org.triptych.graphdb.ui.internal.GraphInputFactory"/>
  </extension>
</plugin>

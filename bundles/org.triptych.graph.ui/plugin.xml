<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.triptych.graph.ui.drawable" name="Graph or Diagram" base-type="org.eclipse.core.runtime.text"
        file-extensions="diagram,graphml,gexf,gv,dot,gml,tgf,net,paj,edgelist" default-charset="UTF-8"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.triptych.graph.ui.editor" name="Diagram Editor" icon="icons/graph.svg"
        class="org.triptych.graph.ui.internal.editor.DiagramEditor">
      <contentTypeBinding contentTypeId="org.triptych.graph.ui.drawable"/>
      <contentTypeBinding contentTypeId="org.triptych.ui.rdf"/>
      <contentTypeBinding contentTypeId="org.triptych.ui.rdfInXmlFile"/>
      <contentTypeBinding contentTypeId="org.triptych.ui.gzippedRdf"/>
      <contentTypeBinding contentTypeId="org.triptych.ui.topicMap"/>
      <contentTypeBinding contentTypeId="org.triptych.ui.gzippedTopicMap"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.triptych.graph.ui.drawnSourceInput" class="org.triptych.graph.ui.internal.editor.DrawnSourceInput$Factory"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.triptych.graph.ui.showInGraph" name="Show in Graph" categoryId="org.eclipse.ui.category.navigate"
        description="Draw the selected file or entity, or the file in the editor"
        defaultHandler="org.triptych.graph.ui.internal.editor.ShowInGraphHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.triptych.graph.ui.showInGraph" icon="icons/graph.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.triptych.graph.ui.showInGraph" sequence="M1+M2+M3+V"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:navigate?after=additions">
      <command commandId="org.triptych.graph.ui.showInGraph" mnemonic="G"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.triptych.ui.rdfEditor.EditorContext?after=additions">
      <command commandId="org.triptych.graph.ui.showInGraph" mnemonic="G"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.triptych.ui.entities?after=additions">
      <command commandId="org.triptych.graph.ui.showInGraph" mnemonic="G"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.triptych.graph.ui.showInGraph">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <or>
                  <test property="org.eclipse.core.resources.contentTypeId" value="org.triptych.ui.rdf"/>
                  <test property="org.eclipse.core.resources.contentTypeId" value="org.triptych.ui.rdfInXmlFile"/>
                  <test property="org.eclipse.core.resources.contentTypeId" value="org.triptych.ui.gzippedRdf"/>
                  <test property="org.eclipse.core.resources.contentTypeId" value="org.triptych.ui.topicMap"/>
                  <test property="org.eclipse.core.resources.contentTypeId" value="org.triptych.ui.gzippedTopicMap"/>
                  <test property="org.eclipse.core.resources.extension" value="csv"/>
                  <test property="org.eclipse.core.resources.extension" value="tsv"/>
                  <test property="org.eclipse.core.resources.extension" value="xlsx"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.triptych.graph.ui.commands" name="Diagram" description="Exploring and editing a diagram"/>
    <command id="org.triptych.graph.ui.expand" name="Expand" categoryId="org.triptych.graph.ui.commands"
        description="Add the next neighbours of the selected nodes to the diagram"/>
    <command id="org.triptych.graph.ui.collapse" name="Collapse" categoryId="org.triptych.graph.ui.commands"
        description="Take out the nodes that hang only on the selected ones"/>
    <command id="org.triptych.graph.ui.hide" name="Hide" categoryId="org.triptych.graph.ui.commands"
        description="Take the selected nodes out of the diagram, but not out of its source"/>
    <command id="org.triptych.graph.ui.pin" name="Pin" categoryId="org.triptych.graph.ui.commands"
        description="Keep the selected nodes in place through layouts, or release them"/>
    <command id="org.triptych.graph.ui.findPath" name="Find Path Between Two Nodes" categoryId="org.triptych.graph.ui.commands"
        description="Show a shortest path between the two selected nodes"/>
    <command id="org.triptych.graph.ui.startHere" name="Start Here" categoryId="org.triptych.graph.ui.commands"
        description="Show only the selected nodes and their neighbours"/>
    <command id="org.triptych.graph.ui.showAll" name="Show All" categoryId="org.triptych.graph.ui.commands"
        description="Add every node of the source to the diagram"/>
    <command id="org.triptych.graph.ui.newNode" name="New Node" categoryId="org.triptych.graph.ui.commands"
        description="Create a vertex or a topic at the next click"/>
    <command id="org.triptych.graph.ui.newLink" name="New Link" categoryId="org.triptych.graph.ui.commands"
        description="Create an edge or an association between the next two nodes that are clicked"/>
    <command id="org.triptych.graph.ui.setAttribute" name="Set Attribute..." categoryId="org.triptych.graph.ui.commands"
        description="Set or remove an attribute of the selected vertex or edge"/>
    <command id="org.triptych.graph.ui.directed" name="Directed" categoryId="org.triptych.graph.ui.commands"
        description="Give the selected edge a direction, or take it away"/>
    <command id="org.triptych.graph.ui.reverse" name="Reverse" categoryId="org.triptych.graph.ui.commands"
        description="Reverse the direction of the selected edge"/>
    <command id="org.triptych.graph.ui.layOut" name="Lay Out" categoryId="org.triptych.graph.ui.commands"
        description="Arrange the diagram by the layout that the preferences name"/>
    <command id="org.triptych.graph.ui.layOutLayered" name="Lay Out in Layers" categoryId="org.triptych.graph.ui.commands"
        description="Arrange the diagram so that its links lead one way"/>
    <command id="org.triptych.graph.ui.layOutForce" name="Lay Out by Force" categoryId="org.triptych.graph.ui.commands"
        description="Arrange the diagram so that neighbours lie close together"/>
    <command id="org.triptych.graph.ui.layOutTree" name="Lay Out as a Tree" categoryId="org.triptych.graph.ui.commands"
        description="Arrange the diagram as a tree from left to right"/>
    <command id="org.triptych.graph.ui.zoomOut" name="Zoom Out" categoryId="org.triptych.graph.ui.commands"
        description="Make the diagram smaller"/>
    <command id="org.triptych.graph.ui.zoomIn" name="Zoom In" categoryId="org.triptych.graph.ui.commands"
        description="Make the diagram larger"/>
    <command id="org.triptych.graph.ui.fit" name="Fit to Window" categoryId="org.triptych.graph.ui.commands"
        description="Zoom so that the whole diagram is on screen"/>
    <command id="org.triptych.graph.ui.export" name="Export Diagram..." categoryId="org.triptych.graph.ui.commands"
        description="Write the diagram as SVG, as PNG or as a diagram file"/>
    <command id="org.triptych.graph.ui.overview" name="Overview and Legend" categoryId="org.triptych.graph.ui.commands"
        description="Show or hide the overview and the legend beside the diagram"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.triptych.graph.ui.expand" icon="icons/expand.svg"/>
    <image commandId="org.triptych.graph.ui.collapse" icon="icons/collapse.svg"/>
    <image commandId="org.triptych.graph.ui.hide" icon="icons/hide.svg"/>
    <image commandId="org.triptych.graph.ui.pin" icon="icons/pin.svg"/>
    <image commandId="org.triptych.graph.ui.findPath" icon="icons/path.svg"/>
    <image commandId="org.triptych.graph.ui.newNode" icon="icons/vertex.svg"/>
    <image commandId="org.triptych.graph.ui.newLink" icon="icons/connect.svg"/>
    <image commandId="org.triptych.graph.ui.layOut" icon="icons/layout.svg"/>
    <image commandId="org.triptych.graph.ui.zoomOut" icon="icons/zoom-out.svg"/>
    <image commandId="org.triptych.graph.ui.zoomIn" icon="icons/zoom-in.svg"/>
    <image commandId="org.triptych.graph.ui.fit" icon="icons/fit.svg"/>
    <image commandId="org.triptych.graph.ui.export" icon="icons/picture.svg"/>
    <image commandId="org.triptych.graph.ui.overview" icon="icons/guide.svg"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.triptych.graph.ui.keys" name="In Diagrams" parentId="org.eclipse.ui.contexts.window"
        description="While a diagram's canvas has the focus, in whatever editor, view or dialog"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.triptych.graph.ui.expand" sequence="E" contextId="org.triptych.graph.ui.keys"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.triptych.graph.ui.collapse" sequence="C" contextId="org.triptych.graph.ui.keys"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.triptych.graph.ui.hide" sequence="H" contextId="org.triptych.graph.ui.keys"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.triptych.graph.ui.pin" sequence="P" contextId="org.triptych.graph.ui.keys"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.triptych.graph.ui.findPath" sequence="T" contextId="org.triptych.graph.ui.keys"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.triptych.graph.ui.startHere" sequence="S" contextId="org.triptych.graph.ui.keys"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.triptych.graph.ui.newNode" sequence="V" contextId="org.triptych.graph.ui.keys"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.triptych.graph.ui.newLink" sequence="G" contextId="org.triptych.graph.ui.keys"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.triptych.graph.ui.layOut" sequence="L" contextId="org.triptych.graph.ui.keys"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.triptych.graph.ui.zoomOut" sequence="-" contextId="org.triptych.graph.ui.keys"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.triptych.graph.ui.zoomIn" sequence="+" contextId="org.triptych.graph.ui.keys"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.triptych.graph.ui.fit" sequence="F" contextId="org.triptych.graph.ui.keys"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.triptych.ui.sources">
    <kind class="org.triptych.graph.ui.internal.sources.GraphSources"/>
  </extension>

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
    <factory id="org.triptych.graph.ui.graphInput" class="org.triptych.graph.ui.internal.editor.GraphInput$Factory"/>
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
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.triptych.ui.sources">
    <kind class="org.triptych.store.tools.RdfStoreKind"/>
    <kind class="org.triptych.store.tools.EndpointKind"/>
    <provider class="org.triptych.store.ui.internal.SavedStores" addCommand="org.triptych.store.ui.addStore"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.triptych.store.ui.addStore" name="Add RDF Store..." categoryId="org.triptych.ui.sourceCommands"
        description="List a folder or a SPARQL endpoint in the Sources view"
        defaultHandler="org.triptych.store.ui.internal.SavedStores$Add"/>
    <command id="org.triptych.store.ui.updateDocument" name="Update Document..." categoryId="org.triptych.ui.sourceCommands"
        description="Bring the selected document up to the version in a file"/>
    <command id="org.triptych.store.ui.exportDocument" name="Export Document..." categoryId="org.triptych.ui.sourceCommands"
        description="Write the selected document to a file"/>
    <command id="org.triptych.store.ui.copyGraphIri" name="Copy Graph IRI" categoryId="org.triptych.ui.sourceCommands"
        description="Copy the name of the selected document's graph"/>
    <command id="org.triptych.store.ui.removeDocument" name="Remove Document" categoryId="org.triptych.ui.sourceCommands"
        description="Remove the selected document from its store"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.triptych.store.ui.addStore" icon="icons/add.svg"/>
    <image commandId="org.triptych.store.ui.updateDocument" icon="icons/update.svg"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.triptych.store.ui.updateStore" name="Update Store..." categoryId="org.eclipse.ui.category.file"
        description="Bring a document in an RDF store up to the version in a file"
        defaultHandler="org.triptych.store.ui.internal.UpdateStoreHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.triptych.store.ui.updateStore" icon="icons/update.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.triptych.store.ui.updateStore" sequence="M1+M2+M3+S"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new.ext">
      <command commandId="org.triptych.store.ui.updateStore" mnemonic="U"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.triptych.store.ui.updateStore">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <or>
                  <test property="org.eclipse.core.resources.contentTypeId" value="org.triptych.ui.rdf"/>
                  <test property="org.eclipse.core.resources.contentTypeId" value="org.triptych.ui.rdfInXmlFile"/>
                  <test property="org.eclipse.core.resources.contentTypeId" value="org.triptych.ui.gzippedRdf"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>

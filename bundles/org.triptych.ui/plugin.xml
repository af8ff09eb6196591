<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="sources" name="Kinds of Source" schema="schema/sources.exsd"/>

  <extension point="org.eclipse.ui.commands">
    <category id="org.triptych.ui.commands" name="Triptych" description="Commands that several of Triptych's editors and views share"/>
    <command id="org.triptych.ui.copyIri" name="Copy IRI" categoryId="org.triptych.ui.commands"
        description="Copy the full IRI of the selected entity" defaultHandler="org.triptych.ui.internal.CopyIriHandler"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.triptych.ui.preferences" name="Triptych" class="org.triptych.ui.internal.SettingsPage">
      <keywordReference id="org.triptych.ui.keywords"/>
    </page>
  </extension>

  <extension point="org.eclipse.ui.keywords">
    <keyword id="org.triptych.ui.keywords" label="diagram layout nodes query SPARQL console rows time limit database compare rewritten"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.triptych.ui.sourceCommands" name="Triptych Sources" description="The Sources view"/>
    <command id="org.triptych.ui.addSource" name="Add a Source" categoryId="org.triptych.ui.sourceCommands"
        description="Choose a kind of source to add to the Sources view"/>
    <command id="org.triptych.ui.openSource" name="Open" categoryId="org.triptych.ui.sourceCommands"
        description="Open the selected source in its editor"/>
    <command id="org.triptych.ui.editSource" name="Edit Source..." categoryId="org.triptych.ui.sourceCommands"
        description="Change the selected source's name, address or login"/>
    <command id="org.triptych.ui.removeSource" name="Remove from List" categoryId="org.triptych.ui.sourceCommands"
        description="Take the selected source off the list, and leave what it holds"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.triptych.ui.addSource" icon="icons/add.svg"/>
  </extension>

  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.triptych.ui.sources.SourceNode" class="org.triptych.ui.internal.SourceAdapterFactory">
      <adapter type="org.triptych.ui.sources.SourceHandle"/>
    </factory>
    <factory adaptableType="org.eclipse.core.resources.IFile" class="org.triptych.ui.internal.SourceAdapterFactory">
      <adapter type="org.triptych.ui.sources.SourceHandle"/>
    </factory>
    <factory adaptableType="org.eclipse.ui.IEditorInput" class="org.triptych.ui.internal.SourceAdapterFactory">
      <adapter type="org.triptych.ui.sources.SourceHandle"/>
    </factory>
  </extension>

  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.triptych.ui.sourceInput" class="org.triptych.ui.SourceInput$Factory"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.triptych.ui.views" name="Triptych"/>
    <view id="org.triptych.ui.sourcesView" name="Sources" icon="icons/sources.svg" category="org.triptych.ui.views"
        class="org.triptych.ui.internal.SourcesView"/>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <!-- The XML describer finds a byte-order mark or a declared encoding, and lets other text pass. -->
    <content-type id="org.triptych.ui.rdf" name="RDF or OWL" base-type="org.eclipse.core.runtime.text"
        file-extensions="ttl,trig,nt,nq,jsonld,trix,rdf,rdfs,owl,owx,ofn,omn,obo" default-charset="UTF-8" priority="high"
        describer="org.eclipse.core.runtime.content.XMLContentDescriber"/>
    <content-type id="org.triptych.ui.rdfInXmlFile" name="RDF/XML, OWL/XML or TriX in an .xml file" base-type="org.eclipse.core.runtime.xml"
        file-extensions="xml">
      <describer class="org.eclipse.core.runtime.content.XMLRootElementContentDescriber2">
        <parameter name="element" value="{http://www.w3.org/1999/02/22-rdf-syntax-ns#}RDF,{http://www.w3.org/2002/07/owl#}Ontology,{http://www.w3.org/2004/03/trix/trix-1/}TriX,{http://www.w3.org/2004/03/trix/trix-1/}trix"/>
      </describer>
    </content-type>
    <content-type id="org.triptych.ui.oboGraphs" name="OBO Graphs JSON" base-type="org.eclipse.core.runtime.text"
        file-extensions="json" default-charset="UTF-8" describer="org.triptych.ui.internal.OboGraphsDescriber"/>
    <content-type id="org.triptych.ui.gzippedRdf" name="Gzipped RDF or OWL"
        file-patterns="*.ttl.gz,*.trig.gz,*.nt.gz,*.nq.gz,*.jsonld.gz,*.trix.gz,*.rdf.gz,*.rdfs.gz,*.owl.gz,*.owx.gz,*.ofn.gz,*.omn.gz,*.obo.gz"/>
    <content-type id="org.triptych.ui.topicMap" name="Topic Map" base-type="org.eclipse.core.runtime.text"
        file-extensions="xtm,xtmm,ltm,ctm,jtm" default-charset="UTF-8" describer="org.eclipse.core.runtime.content.XMLContentDescriber"/>
    <content-type id="org.triptych.ui.gzippedTopicMap" name="Gzipped Topic Map" file-patterns="*.xtm.gz,*.ltm.gz,*.ctm.gz,*.jtm.gz"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.triptych.ui.rdfEditor" name="RDF Editor" icon="icons/rdf-file.svg" default="true"
        class="org.triptych.ui.internal.editor.RdfEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.triptych.ui.rdf"/>
      <contentTypeBinding contentTypeId="org.triptych.ui.rdfInXmlFile"/>
      <contentTypeBinding contentTypeId="org.triptych.ui.oboGraphs"/>
    </editor>
  </extension>

  <extension point="org.eclipse.core.resources.markers" id="org.triptych.ui.problem" name="RDF Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.triptych.ui.perspective" name="Triptych" icon="icons/triptych.svg"
        class="org.triptych.ui.internal.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.triptych.ui.colours" label="Triptych"/>
    <colorDefinition id="org.triptych.ui.added" categoryId="org.triptych.ui.colours" label="Added" value="23,117,58"/>
    <colorDefinition id="org.triptych.ui.removed" categoryId="org.triptych.ui.colours" label="Removed" value="187,37,50"/>
    <colorDefinition id="org.triptych.ui.changed" categoryId="org.triptych.ui.colours" label="Changed" value="148,98,0"/>
    <colorDefinition id="org.triptych.ui.quiet" categoryId="org.triptych.ui.colours" label="Unchanged and secondary text" value="104,114,129"/>
    <colorDefinition id="org.triptych.ui.page" categoryId="org.triptych.ui.colours" label="Diagram background" value="255,255,255"/>
    <colorDefinition id="org.triptych.ui.text" categoryId="org.triptych.ui.colours" label="Diagram text" value="28,33,40"/>
    <colorDefinition id="org.triptych.ui.addedLine" categoryId="org.triptych.ui.colours" label="Added value, background" value="232,248,237"/>
    <colorDefinition id="org.triptych.ui.removedLine" categoryId="org.triptych.ui.colours" label="Removed value, background" value="254,238,239"/>
    <colorDefinition id="org.triptych.ui.addedWord" categoryId="org.triptych.ui.colours" label="Added words, background" value="172,232,191"/>
    <colorDefinition id="org.triptych.ui.removedWord" categoryId="org.triptych.ui.colours" label="Removed words, background" value="251,190,195"/>
    <colorDefinition id="org.triptych.ui.currentLine" categoryId="org.triptych.ui.colours" label="Source line of the chosen change" value="255,243,205"/>
    <colorDefinition id="org.triptych.ui.rule" categoryId="org.triptych.ui.colours" label="Lines between panes" value="214,218,224"/>
    <colorDefinition id="org.triptych.ui.keyword" categoryId="org.triptych.ui.colours" label="Keywords and tags" value="127,40,140"/>
    <colorDefinition id="org.triptych.ui.name" categoryId="org.triptych.ui.colours" label="Prefixes and attributes" value="20,110,120"/>
    <colorDefinition id="org.triptych.ui.iri" categoryId="org.triptych.ui.colours" label="IRIs" value="36,88,190"/>
    <colorDefinition id="org.triptych.ui.string" categoryId="org.triptych.ui.colours" label="Strings and numbers" value="30,115,50"/>
    <colorDefinition id="org.triptych.ui.comment" categoryId="org.triptych.ui.colours" label="Comments" value="115,124,138"/>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.triptych.query.ui.console" name="Query Console" icon="platform:/plugin/org.triptych.ui/icons/query.svg"
        category="org.triptych.ui.views" class="org.triptych.query.ui.internal.ConsoleView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.triptych.ui.perspective">
      <view id="org.triptych.query.ui.console" relationship="stack" relative="org.eclipse.ui.views.ProblemView"/>
      <viewShortcut id="org.triptych.query.ui.console"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.triptych.query.ui.query" name="SPARQL or tolog" base-type="org.eclipse.core.runtime.text"
        file-extensions="rq,sparql,tl,tolog" default-charset="UTF-8"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.triptych.query.ui.editor" name="Query Editor" icon="platform:/plugin/org.triptych.ui/icons/query.svg" default="true"
        class="org.triptych.query.ui.internal.QueryEditor" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.triptych.query.ui.query"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.triptych.query.ui.queries" name="Writing Queries" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.triptych.query.ui.commands" name="Triptych Queries" description="The Query Console and the query editor"/>
    <command id="org.triptych.query.ui.run" name="Run Query" categoryId="org.triptych.query.ui.commands"
        description="Run the selected text, or the query at the caret"/>
    <command id="org.triptych.query.ui.explain" name="Explain Query" categoryId="org.triptych.query.ui.commands"
        description="Run the query to its end, and show its plan"/>
    <command id="org.triptych.query.ui.examples" name="Query Examples" categoryId="org.triptych.query.ui.commands"
        description="Choose a query that fits the source, and run it"/>
    <command id="org.triptych.query.ui.history" name="Query History" categoryId="org.triptych.query.ui.commands"
        description="Choose an earlier query, and run it"/>
    <command id="org.triptych.query.ui.export" name="Export the Answer..." categoryId="org.triptych.query.ui.commands"
        description="Write all rows of the answer to a file"/>
    <command id="org.triptych.query.ui.includeImports" name="Include Imports" categoryId="org.triptych.query.ui.commands"
        description="Ask an ontology together with all that it imports, or stop doing so"/>
    <command id="org.triptych.query.ui.timeLimit" name="Query Time Limit..." categoryId="org.triptych.query.ui.commands"
        description="Set when a query is stopped"/>
    <command id="org.triptych.query.ui.openCell" name="Open Result" categoryId="org.triptych.query.ui.commands"
        description="Show the thing in the selected cell in its editor or diagram"/>
    <command id="org.triptych.query.ui.copyValue" name="Copy Value" categoryId="org.triptych.query.ui.commands"
        description="Copy the full IRI or the text in the selected cell"/>
    <command id="org.triptych.query.ui.showAsGraph" name="Show Answer as Graph" categoryId="org.triptych.query.ui.commands"
        description="Draw the rows that have been fetched"/>
    <command id="org.triptych.query.ui.queryThis" name="Query This" categoryId="org.eclipse.ui.category.navigate"
        description="Make the selected file, or what the editor shows, the source of the Query Console"
        defaultHandler="org.triptych.query.ui.internal.QueryThisHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.triptych.query.ui.run" icon="icons/run.svg"/>
    <image commandId="org.triptych.query.ui.explain" icon="icons/explain.svg"/>
    <image commandId="org.triptych.query.ui.examples" icon="icons/examples.svg"/>
    <image commandId="org.triptych.query.ui.history" icon="icons/history.svg"/>
    <image commandId="org.triptych.query.ui.export" icon="icons/export.svg"/>
    <image commandId="org.triptych.query.ui.queryThis" icon="platform:/plugin/org.triptych.ui/icons/query.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.triptych.query.ui.run" sequence="M1+CR" contextId="org.triptych.query.ui.queries"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.triptych.query.ui.explain" sequence="M1+M2+CR" contextId="org.triptych.query.ui.queries"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.triptych.query.ui.queryThis" sequence="M1+M2+M3+Q" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:navigate?after=additions">
      <command commandId="org.triptych.query.ui.queryThis" mnemonic="Q"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.triptych.ui.rdfEditor.EditorContext?after=additions">
      <command commandId="org.triptych.query.ui.queryThis" mnemonic="Q"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.triptych.query.ui.queryThis">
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
                  <adapt type="org.triptych.ui.sources.SourceHandle"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>

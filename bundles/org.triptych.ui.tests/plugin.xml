<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- What another plug-in would add to Triptych's context menus. See ContextMenuTest. -->
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.example.inspect" name="Inspect" defaultHandler="org.triptych.ui.tests.InspectHandler"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.triptych.graph.ui.diagram?after=additions">
      <command commandId="org.example.inspect"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.triptych.topics.ui.topics?after=additions">
      <command commandId="org.example.inspect"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.triptych.topics.ui.form?after=additions">
      <command commandId="org.example.inspect"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.triptych.topics.ui.transactions?after=additions">
      <command commandId="org.example.inspect"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.triptych.diff.ui.changes?after=additions">
      <command commandId="org.example.inspect"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.triptych.diff.ui.conflicts?after=additions">
      <command commandId="org.example.inspect"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.triptych.rdb.ui.trees?after=additions">
      <command commandId="org.example.inspect"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.triptych.rdb.ui.rows?after=additions">
      <command commandId="org.example.inspect"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.triptych.rdb.ui.sql?after=additions">
      <command commandId="org.example.inspect"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.triptych.ui.entities?after=additions">
      <command commandId="org.example.inspect"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.triptych.graph.ui.diagram?after=additions">
      <command commandId="org.example.inspect" label="Look Up Entity">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false">
              <adapt type="org.triptych.rdf.Iri"/>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>

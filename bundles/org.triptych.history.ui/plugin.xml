<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.triptych.history.ui.history" name="Ontology History" icon="icons/history.svg" category="org.triptych.ui.views"
        class="org.triptych.history.ui.internal.HistoryView"/>
    <view id="org.triptych.history.ui.conflicts" name="Ontology Merge Conflicts" icon="icons/merge.svg" category="org.triptych.ui.views"
        class="org.triptych.history.ui.internal.ConflictsView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.triptych.ui.perspective">
      <viewShortcut id="org.triptych.history.ui.history"/>
      <viewShortcut id="org.triptych.history.ui.conflicts"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <view id="org.triptych.history.ui.history" relative="org.eclipse.ui.views.TaskList" relationship="stack" visible="false"/>
      <view id="org.triptych.history.ui.conflicts" relative="org.eclipse.ui.views.TaskList" relationship="stack" visible="false"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.jdt.ui.JavaPerspective">
      <view id="org.triptych.history.ui.history" relative="org.eclipse.ui.views.ProblemView" relationship="stack" visible="false"/>
      <view id="org.triptych.history.ui.conflicts" relative="org.eclipse.ui.views.ProblemView" relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.triptych.history.ui.commands" name="Ontology History" description="Ontologies in a git repository"/>
    <command id="org.triptych.history.ui.compareWithLastCommit" name="Compare Ontology With Last Commit" categoryId="org.triptych.history.ui.commands"
        description="Compare what a file or folder states with what it stated in the last commit"/>
    <command id="org.triptych.history.ui.compareWithReference" name="Compare Ontology With Branch or Tag..." categoryId="org.triptych.history.ui.commands"
        description="Compare what a file or folder states with what it states on a branch or at a tag"/>
    <command id="org.triptych.history.ui.showHistory" name="Show Ontology History" categoryId="org.triptych.history.ui.commands"
        description="List the commits that changed what a file or folder states"/>
    <command id="org.triptych.history.ui.showEntityHistory" name="Show Entity History and Blame" categoryId="org.triptych.history.ui.commands"
        description="List the commits that changed the selected entity, and where each of its facts comes from"/>
    <command id="org.triptych.history.ui.showConflicts" name="Show Ontology Merge Conflicts" categoryId="org.triptych.history.ui.commands"
        description="List the files that git could not merge, to settle them in the three-way editor"/>
    <command id="org.triptych.history.ui.openCommit" name="Open Commit in Compare Editor" categoryId="org.triptych.history.ui.commands"
        description="Compare the selected commit with the one before it"/>
    <command id="org.triptych.history.ui.compareCommits" name="Compare Selected Commits" categoryId="org.triptych.history.ui.commands"
        description="Compare the two commits that are selected in the history"/>
    <command id="org.triptych.history.ui.compareWithWorkTree" name="Compare Commit With Work Tree" categoryId="org.triptych.history.ui.commands"
        description="Compare the selected commit with the files on disk"/>
    <command id="org.triptych.history.ui.openConflict" name="Open File in Conflict" categoryId="org.triptych.history.ui.commands"
        description="Open the selected ontology in the three-way editor, or another file in its own editor"/>
    <command id="org.triptych.history.ui.markResolved" name="Mark File as Resolved" categoryId="org.triptych.history.ui.commands"
        description="Stage the selected file as it lies on disk, as git add does"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.triptych.history.ui.compareWithLastCommit" icon="icons/commit.svg"/>
    <image commandId="org.triptych.history.ui.compareWithReference" icon="icons/branch.svg"/>
    <image commandId="org.triptych.history.ui.showHistory" icon="icons/history.svg"/>
    <image commandId="org.triptych.history.ui.showEntityHistory" icon="icons/entity-history.svg"/>
    <image commandId="org.triptych.history.ui.showConflicts" icon="icons/merge.svg"/>
    <image commandId="org.triptych.history.ui.openCommit" icon="icons/commit.svg"/>
    <image commandId="org.triptych.history.ui.compareCommits" icon="platform:/plugin/org.triptych.diff.ui/icons/compare.svg"/>
    <image commandId="org.triptych.history.ui.compareWithWorkTree" icon="icons/work-tree.svg"/>
    <image commandId="org.triptych.history.ui.markResolved" icon="platform:/plugin/org.triptych.diff.ui/icons/settled.svg"/>
  </extension>

  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.triptych.history.ui.tester" namespace="org.triptych.history.ui" properties="inRepository,hasEntity"
        type="org.eclipse.ui.IWorkbenchPart" class="org.triptych.history.ui.internal.RepositoryTester"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.triptych.history.ui.inRepository">
      <with variable="activePart">
        <test property="org.triptych.history.ui.inRepository" forcePluginActivation="true"/>
      </with>
    </definition>
    <definition id="org.triptych.history.ui.hasEntity">
      <with variable="activePart">
        <test property="org.triptych.history.ui.hasEntity" forcePluginActivation="true"/>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.triptych.history.ui.compareWithLastCommit" class="org.triptych.history.ui.internal.RepositoryHandler">
      <enabledWhen><reference definitionId="org.triptych.history.ui.inRepository"/></enabledWhen>
    </handler>
    <handler commandId="org.triptych.history.ui.compareWithReference" class="org.triptych.history.ui.internal.RepositoryHandler">
      <enabledWhen><reference definitionId="org.triptych.history.ui.inRepository"/></enabledWhen>
    </handler>
    <handler commandId="org.triptych.history.ui.showHistory" class="org.triptych.history.ui.internal.RepositoryHandler">
      <enabledWhen><reference definitionId="org.triptych.history.ui.inRepository"/></enabledWhen>
    </handler>
    <handler commandId="org.triptych.history.ui.showEntityHistory" class="org.triptych.history.ui.internal.RepositoryHandler">
      <enabledWhen><reference definitionId="org.triptych.history.ui.hasEntity"/></enabledWhen>
    </handler>
    <handler commandId="org.triptych.history.ui.showConflicts" class="org.triptych.history.ui.internal.RepositoryHandler">
      <enabledWhen><reference definitionId="org.triptych.history.ui.inRepository"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <menu id="org.triptych.history.ui.resourceMenu" label="Ontology Versions" mnemonic="V" icon="icons/history.svg">
        <command commandId="org.triptych.history.ui.compareWithLastCommit" label="Compare With Last Commit" mnemonic="L"/>
        <command commandId="org.triptych.history.ui.compareWithReference" label="Compare With Branch or Tag..." mnemonic="B"/>
        <separator name="views" visible="true"/>
        <command commandId="org.triptych.history.ui.showHistory" mnemonic="H"/>
        <command commandId="org.triptych.history.ui.showConflicts" label="Show Merge Conflicts" mnemonic="M"/>
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <or>
                  <instanceof value="org.eclipse.core.resources.IContainer"/>
                  <test property="org.eclipse.core.resources.contentTypeId" value="org.triptych.ui.rdf"/>
                  <test property="org.eclipse.core.resources.contentTypeId" value="org.triptych.ui.rdfInXmlFile"/>
                  <test property="org.eclipse.core.resources.contentTypeId" value="org.triptych.ui.oboGraphs"/>
                  <test property="org.eclipse.core.resources.contentTypeId" value="org.triptych.ui.gzippedRdf"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.triptych.ui.rdfEditor.EditorContext?after=additions">
      <menu id="org.triptych.history.ui.editorMenu" label="Ontology Versions" mnemonic="V" icon="icons/history.svg">
        <command commandId="org.triptych.history.ui.compareWithLastCommit" label="Compare With Last Commit" mnemonic="L"/>
        <command commandId="org.triptych.history.ui.compareWithReference" label="Compare With Branch or Tag..." mnemonic="B"/>
        <separator name="views" visible="true"/>
        <command commandId="org.triptych.history.ui.showHistory" mnemonic="H"/>
        <command commandId="org.triptych.history.ui.showConflicts" label="Show Merge Conflicts" mnemonic="M"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.triptych.ui.entities?after=additions">
      <command commandId="org.triptych.history.ui.showEntityHistory">
        <visibleWhen checkEnabled="true"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.triptych.diff.ui.changes?after=additions">
      <command commandId="org.triptych.history.ui.showEntityHistory">
        <visibleWhen checkEnabled="true"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.triptych.graph.ui.diagram?after=additions">
      <command commandId="org.triptych.history.ui.showEntityHistory">
        <visibleWhen checkEnabled="true"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.triptych.query.ui.console.rows?after=additions">
      <command commandId="org.triptych.history.ui.showEntityHistory">
        <visibleWhen checkEnabled="true"/>
      </command>
    </menuContribution>
  </extension>
</plugin>

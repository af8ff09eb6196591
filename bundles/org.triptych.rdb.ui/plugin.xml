<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.triptych.ui.sources">
    <kind class="org.triptych.rdb.tools.DatabaseKind"/>
    <provider class="org.triptych.rdb.ui.internal.DatabaseSources" addCommand="org.triptych.rdb.ui.addDatabase"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.triptych.rdb.ui.addDatabase" name="Add Relational Database..." categoryId="org.triptych.ui.sourceCommands"
        description="List a database, with a new model of it, in the Sources view"
        defaultHandler="org.triptych.rdb.ui.internal.DatabaseSources$Add"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.triptych.rdb.ui.addDatabase" icon="icons/add-database.svg"/>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.triptych.rdb.ui.model" name="Database Model" base-type="org.eclipse.core.runtime.text"
        file-extensions="dbmodel" default-charset="UTF-8"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.triptych.rdb.ui.editor" name="Database Model Editor" icon="icons/database.svg" default="true"
        class="org.triptych.rdb.ui.internal.ModelEditor">
      <contentTypeBinding contentTypeId="org.triptych.rdb.ui.model"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.triptych.rdb.ui.newModel" name="Database Model" icon="icons/database.svg" category="org.triptych.ui.wizards"
        class="org.triptych.rdb.ui.internal.ConnectionWizard">
      <description>Connect to a relational database, and explore it as an ontology.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.triptych.ui.perspective">
      <newWizardShortcut id="org.triptych.rdb.ui.newModel"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.triptych.rdb.ui.commands" name="Database Model" description="Exploring a relational database as an ontology"/>
    <command id="org.triptych.rdb.ui.refreshSchema" name="Refresh the Schema" categoryId="org.triptych.rdb.ui.commands"
        description="Read the database's schema again, and show what that changes in the ontology"/>
    <command id="org.triptych.rdb.ui.exportOwl" name="Export as OWL..." categoryId="org.triptych.rdb.ui.commands"
        description="Write the database's ontology into a file"/>
    <command id="org.triptych.rdb.ui.editNote" name="Label and Comment..." categoryId="org.triptych.rdb.ui.commands"
        description="Edit the label and the comment of the selected class or property"/>
    <command id="org.triptych.rdb.ui.exclude" name="Exclude or Include" categoryId="org.triptych.rdb.ui.commands"
        description="Leave the selected table or column out of the ontology, or take it in again"/>
    <command id="org.triptych.rdb.ui.runSql" name="Run SQL" categoryId="org.triptych.rdb.ui.commands"
        description="Run the query on the SQL page, or its selected part"/>
    <command id="org.triptych.rdb.ui.copySql" name="Copy SQL" categoryId="org.triptych.rdb.ui.commands"
        description="Copy the SQL that gave the rows on view"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.triptych.rdb.ui.refreshSchema" icon="icons/refresh.svg"/>
    <image commandId="org.triptych.rdb.ui.exportOwl" icon="icons/export.svg"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.triptych.rdb.ui.sqlKeys" name="Writing SQL" parentId="org.eclipse.ui.contexts.window"
        description="While the text of the database editor's SQL page has the focus"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.triptych.rdb.ui.runSql" sequence="M1+CR" contextId="org.triptych.rdb.ui.sqlKeys"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>

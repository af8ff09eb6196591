<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.triptych.ui.sources">
    <kind class="org.triptych.rdb.tools.DatabaseKind"/>
    <provider class="org.triptych.rdb.ui.internal.DatabaseSources"/>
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
</plugin>

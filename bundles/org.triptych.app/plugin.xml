<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.triptych.app.internal.Application"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.triptych.app.workbench" name="Triptych">
      <property name="appName" value="Triptych"/>
      <property name="windowImages" value="icons/triptych-32.svg,icons/triptych-256.svg"/>
      <property name="aboutImage" value="icons/triptych-96.svg"/>
      <property name="aboutText" value="Triptych&#10;&#10;A semantic modeling workbench.&#10;&#10;Its libraries and their licences: docs/licences.md"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.triptych.app.welcome" name="Welcome" icon="platform:/plugin/org.triptych.ui/icons/triptych.svg"
        class="org.triptych.app.internal.WelcomePage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.triptych.app.showWelcome" name="Welcome" categoryId="org.eclipse.ui.category.help"
        description="Open Triptych's welcome page, which leads to the samples" defaultHandler="org.triptych.app.internal.WelcomeHandler"/>
    <command id="org.triptych.app.openFolder" name="Open Folder..." categoryId="org.eclipse.ui.category.file"
        description="Show a folder, such as a clone, in the Project Explorer, and write nothing into it"
        defaultHandler="org.triptych.app.internal.OpenFolderHandler">
      <commandParameter id="folder" name="Folder" optional="true"/>
    </command>
    <command id="org.triptych.app.openSample" name="Open Sample" categoryId="org.eclipse.ui.category.help"
        description="Copy the sample files into the project Samples, and open one" defaultHandler="org.triptych.app.internal.OpenSampleHandler">
      <commandParameter id="sample" name="Sample" optional="false" values="org.triptych.app.internal.OpenSampleHandler"/>
    </command>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.triptych.app.showWelcome" icon="platform:/plugin/org.triptych.ui/icons/triptych.svg"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?before=new.ext">
      <command commandId="org.triptych.app.openFolder" mnemonic="F"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.eclipse.ui.edit.text.openLocalFile" sequence="M1+O" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <!-- The platform's team support is here for Local History. What needs a version control plug-in would lead nowhere. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.triptych.app.versionControl" name="Version Control">
      <enabledWhen>
        <systemTest property="triptych.versionControl" value="true"/>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.triptych.app.versionControl"
        pattern="org\.eclipse\.team\.ui/.*(ConfigureProject|ProjectSet|[Ss]ync|Preferences|enabledModels).*"/>
    <!-- Beside Open Folder, this item would be taken for the same, and it writes a .project file into the folder. -->
    <activity id="org.triptych.app.projectImport" name="Open Projects from File System">
      <enabledWhen>
        <systemTest property="triptych.projectImport" value="true"/>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.triptych.app.projectImport"
        pattern="org\.eclipse\.ui\.ide/org\.eclipse\.e4\.ui\.importer\.openDirectory.*"/>
  </extension>
</plugin>

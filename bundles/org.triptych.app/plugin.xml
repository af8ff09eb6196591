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
      <property name="aboutText" value="Triptych&#10;&#10;A semantic modeling workbench.&#10;&#10;Built on Eclipse and the OWL API."/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.triptych.app.welcome" name="Welcome" icon="platform:/plugin/org.triptych.ui/icons/triptych.svg"
        class="org.triptych.app.internal.WelcomePage"/>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.triptych.topics.ui.editor" name="Topic Map Editor" icon="icons/topic-map.svg" default="true"
        class="org.triptych.topics.ui.internal.TopicMapEditor">
      <contentTypeBinding contentTypeId="org.triptych.ui.topicMap"/>
      <contentTypeBinding contentTypeId="org.triptych.ui.gzippedTopicMap"/>
    </editor>
    <editor id="org.triptych.topics.ui.storeEditor" name="Topic Store Editor" icon="icons/store.svg"
        class="org.triptych.topics.ui.internal.StoreEditor"/>
  </extension>

  <extension point="org.triptych.ui.sources">
    <kind class="org.triptych.topics.store.tools.TopicMapKind"/>
    <kind class="org.triptych.topics.store.tools.TopicStoreKind"/>
    <provider class="org.triptych.topics.ui.internal.TopicStores"/>
  </extension>

  <extension point="org.eclipse.core.resources.markers" id="org.triptych.topics.ui.problem" name="Topic Map Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.triptych.ui.wizards" name="Triptych"/>
    <wizard id="org.triptych.topics.ui.newTopicMap" name="Topic Map" icon="icons/topic-map.svg" category="org.triptych.ui.wizards"
        class="org.triptych.topics.ui.internal.NewTopicMapWizard">
      <description>Create an empty topic map.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.triptych.ui.perspective">
      <newWizardShortcut id="org.triptych.topics.ui.newTopicMap"/>
    </perspectiveExtension>
  </extension>
</plugin>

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
    <provider class="org.triptych.topics.ui.internal.TopicStores" addCommand="org.triptych.topics.ui.addStore"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.triptych.topics.ui.addStore" name="Add Topic Store..." categoryId="org.triptych.ui.sourceCommands"
        description="List a folder or a Cassandra keyspace of topics in the Sources view"
        defaultHandler="org.triptych.topics.ui.internal.TopicStores$Add"/>
    <command id="org.triptych.topics.ui.importIntoStore" name="Import Topic Map..." categoryId="org.triptych.ui.sourceCommands"
        description="Merge a topic map into the selected store"/>
    <command id="org.triptych.topics.ui.loadTopics" name="Load Topics from Table..." categoryId="org.triptych.ui.sourceCommands"
        description="Add topics from a CSV file or a workbook to the selected store"/>
    <command id="org.triptych.topics.ui.loadAssociations" name="Load Associations from Table..." categoryId="org.triptych.ui.sourceCommands"
        description="Add associations from a CSV file or a workbook to the selected store"/>
    <command id="org.triptych.topics.ui.loadTransactions" name="Load Transactions from Table..." categoryId="org.triptych.ui.sourceCommands"
        description="Add transactions from a CSV file or a workbook to the selected store"/>
    <command id="org.triptych.topics.ui.loadRows" name="Load Rows from Table..." categoryId="org.triptych.ui.sourceCommands"
        description="Add rows from a CSV file or a workbook to the selected store"/>
    <command id="org.triptych.topics.ui.exportStore" name="Export Topic Map..." categoryId="org.triptych.ui.sourceCommands"
        description="Write the selected store to a topic map file"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.triptych.topics.ui.addStore" icon="icons/add-store.svg"/>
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

  <extension point="org.eclipse.ui.commands">
    <category id="org.triptych.topics.ui.commands" name="Topic Map" description="Editing a topic map or a topic store"/>
    <command id="org.triptych.topics.ui.newTopic" name="New Topic..." categoryId="org.triptych.topics.ui.commands"
        description="Create a topic, as an instance of the selected type"/>
    <command id="org.triptych.topics.ui.mergeTopics" name="Merge with Another Topic..." categoryId="org.triptych.topics.ui.commands"
        description="Make another topic part of the one that the form shows"/>
    <command id="org.triptych.topics.ui.deleteTopic" name="Delete Topic..." categoryId="org.triptych.topics.ui.commands"
        description="Delete the topic that the form shows, and all that depends on it"/>
    <command id="org.triptych.topics.ui.mergeMap" name="Merge Another Map into This One..." categoryId="org.triptych.topics.ui.commands"
        description="Add the topics and associations of another topic map file"/>
    <command id="org.triptych.topics.ui.aboutMap" name="About This Map" categoryId="org.triptych.topics.ui.commands"
        description="Show the topic that stands for the map itself, and create it if there is none"/>
    <command id="org.triptych.topics.ui.add" name="Add to Section..." categoryId="org.triptych.topics.ui.commands"
        description="Add a type, name, occurrence, association or identifier to the selected section of the form"/>
    <command id="org.triptych.topics.ui.edit" name="Edit Statement..." categoryId="org.triptych.topics.ui.commands"
        description="Edit the selected line of the topic's form"/>
    <command id="org.triptych.topics.ui.addVariant" name="Add Variant..." categoryId="org.triptych.topics.ui.commands"
        description="Add a variant to the selected name"/>
    <command id="org.triptych.topics.ui.reify" name="Reify or Show Reifier" categoryId="org.triptych.topics.ui.commands"
        description="Show the topic that stands for the selected statement, and create it if there is none"/>
    <command id="org.triptych.topics.ui.follow" name="Go to Topic" categoryId="org.triptych.topics.ui.commands"
        description="Show the topic, or the details of the address, that the selected line names"/>
    <command id="org.triptych.topics.ui.readMore" name="Read More Associations" categoryId="org.triptych.topics.ui.commands"
        description="Read the topic's next associations from the store"/>
    <command id="org.triptych.topics.ui.addAssociationOccurrence" name="Add Occurrence on Association..." categoryId="org.triptych.topics.ui.commands"
        description="Add an occurrence to the reifier of the selected association"/>
    <command id="org.triptych.topics.ui.recordTransaction" name="Record Transaction..." categoryId="org.triptych.topics.ui.commands"
        description="Record a transaction on the selected association of a topic store"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.triptych.topics.ui.newTopic" icon="icons/new-topic.svg"/>
    <image commandId="org.triptych.topics.ui.mergeTopics" icon="icons/merge.svg"/>
    <image commandId="org.triptych.topics.ui.deleteTopic" icon="icons/delete.svg"/>
    <image commandId="org.triptych.topics.ui.mergeMap" icon="icons/merge-map.svg"/>
    <image commandId="org.triptych.topics.ui.aboutMap" icon="icons/topic-map.svg"/>
  </extension>
</plugin>

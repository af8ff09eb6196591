<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.triptych.ui.sources">
    <kind class="org.example.parts.PartsListKind"/>
    <provider class="org.example.parts.PartsLists" addCommand="org.example.parts.add"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.example.parts.add" name="Add Parts List..." categoryId="org.triptych.ui.sourceCommands"
        description="List a .parts file in the Sources view" defaultHandler="org.example.parts.PartsLists$Add"/>
  </extension>
</plugin>

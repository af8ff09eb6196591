<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.triptych.ui.sources">
    <kind class="org.triptych.linked.tools.LinkedIndexKind"/>
    <provider class="org.triptych.linked.ui.internal.IndexSources"/>
  </extension>
</plugin>

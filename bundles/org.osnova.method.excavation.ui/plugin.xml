<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.osnova.workbench.pages">
    <page methods="excavation.stressField" class="org.osnova.method.excavation.ui.SectionPage"/>
  </extension>
</plugin>

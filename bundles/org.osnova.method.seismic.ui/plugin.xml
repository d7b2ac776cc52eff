<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.osnova.workbench.pages">
    <page methods="seismic.load" class="org.osnova.method.seismic.ui.SeismicPage"/>
  </extension>
</plugin>

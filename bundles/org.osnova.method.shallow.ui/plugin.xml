<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.osnova.workbench.pages">
    <page class="org.osnova.method.shallow.ui.FootingPage"
        methods="shallow.depth shallow.design shallow.pressure shallow.weakLayer shallow.settlement shallow.tilt shallow.bearing shallow.sliding"/>
    <page class="org.osnova.method.shallow.ui.BuildingPage" methods="shallow.building"/>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.osnova.urban.feature" label="Osnova: pits, neighbours and old buildings" version="1.0.0.qualifier" provider-name="Osnova">
  <plugin id="org.osnova.method.adjacent" version="0.0.0"/>
  <plugin id="org.osnova.method.excavation" version="0.0.0"/>
  <plugin id="org.osnova.method.excavation.ui" version="0.0.0"/>
  <plugin id="org.osnova.method.retrofit" version="0.0.0"/>
</feature>

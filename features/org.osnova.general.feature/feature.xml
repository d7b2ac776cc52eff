<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.osnova.general.feature" label="Osnova: soils and footings" version="1.0.0.qualifier" provider-name="Osnova">
  <plugin id="org.osnova.method.shallow" version="0.0.0"/>
  <plugin id="org.osnova.method.shallow.ui" version="0.0.0"/>
  <plugin id="org.osnova.method.soil" version="0.0.0"/>
</feature>

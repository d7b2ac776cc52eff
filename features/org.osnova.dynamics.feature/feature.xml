<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.osnova.dynamics.feature" label="Osnova: earthquakes and machines" version="1.0.0.qualifier" provider-name="Osnova">
  <plugin id="org.osnova.method.dynamic" version="0.0.0"/>
  <plugin id="org.osnova.method.seismic" version="0.0.0"/>
  <plugin id="org.osnova.method.seismic.ui" version="0.0.0"/>
</feature>

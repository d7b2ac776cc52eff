<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.osnova.cold.feature" label="Osnova: permafrost and frost" version="1.0.0.qualifier" provider-name="Osnova">
  <plugin id="org.osnova.method.frostheave" version="0.0.0"/>
  <plugin id="org.osnova.method.permafrost" version="0.0.0"/>
</feature>

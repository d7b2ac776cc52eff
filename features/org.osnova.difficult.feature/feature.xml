<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.osnova.difficult.feature" label="Osnova: swelling, saline, soft and made ground" version="1.0.0.qualifier" provider-name="Osnova">
  <plugin id="org.osnova.method.fill" version="0.0.0"/>
  <plugin id="org.osnova.method.reinforced" version="0.0.0"/>
  <plugin id="org.osnova.method.saline" version="0.0.0"/>
  <plugin id="org.osnova.method.softsoil" version="0.0.0"/>
  <plugin id="org.osnova.method.swelling" version="0.0.0"/>
</feature>

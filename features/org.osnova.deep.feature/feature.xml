<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.osnova.deep.feature" label="Osnova: piles" version="1.0.0.qualifier" provider-name="Osnova">
  <plugin id="org.osnova.method.limestone" version="0.0.0"/>
  <plugin id="org.osnova.method.piles" version="0.0.0"/>
</feature>

<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.osnova.loess.feature" label="Osnova: loess" version="1.0.0.qualifier" provider-name="Osnova">
  <plugin id="org.osnova.method.collapsible" version="0.0.0"/>
  <plugin id="org.osnova.method.compaction" version="0.0.0"/>
  <plugin id="org.osnova.method.grouting" version="0.0.0"/>
  <plugin id="org.osnova.method.loesspiles" version="0.0.0"/>
  <plugin id="org.osnova.method.pyramidal" version="0.0.0"/>
  <plugin id="org.osnova.method.rammedpit" version="0.0.0"/>
  <plugin id="org.osnova.method.soilpiles" version="0.0.0"/>
</feature>

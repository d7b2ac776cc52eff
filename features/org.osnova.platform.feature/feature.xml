<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.osnova.platform.feature" label="Osnova platform" version="1.0.0.qualifier" provider-name="Osnova">
  <plugin id="org.osnova.calc" version="0.0.0"/>
  <plugin id="org.osnova.cli" version="0.0.0"/>
  <plugin id="org.osnova.collections.link" version="0.0.0"/>
  <plugin id="org.osnova.exchange" version="0.0.0"/>
  <plugin id="org.osnova.figure" version="0.0.0"/>
  <plugin id="org.osnova.geotech" version="0.0.0"/>
  <plugin id="org.osnova.launcher" version="0.0.0"/>
  <plugin id="org.osnova.model" version="0.0.0"/>
  <plugin id="org.osnova.nl.dialogs" version="0.0.0"/>
  <plugin id="org.osnova.nl.panes" version="0.0.0"/>
  <plugin id="org.osnova.nl.tabs" version="0.0.0"/>
  <plugin id="org.osnova.report" version="0.0.0"/>
  <plugin id="org.osnova.testkit" version="0.0.0"/>
  <plugin id="org.osnova.text" version="0.0.0"/>
  <plugin id="org.osnova.workbench" version="0.0.0"/>

  <!-- What no manifest asks for; p2 brings in everything that these bundles require. -->
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" version="0.0.0" os="linux" ws="gtk"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
</feature>

<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.osnova.environment.feature" label="Osnova: mining and aggressive media" version="1.0.0.qualifier" provider-name="Osnova">
  <plugin id="org.osnova.method.durability" version="0.0.0"/>
  <plugin id="org.osnova.method.undermining" version="0.0.0"/>
</feature>

<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.osnova.platform.feature"><category name="osnova"/></feature>
  <feature id="org.osnova.general.feature"><category name="osnova"/></feature>
  <feature id="org.osnova.deep.feature"><category name="osnova"/></feature>
  <feature id="org.osnova.urban.feature"><category name="osnova"/></feature>
  <feature id="org.osnova.loess.feature"><category name="osnova"/></feature>
  <feature id="org.osnova.difficult.feature"><category name="osnova"/></feature>
  <feature id="org.osnova.cold.feature"><category name="osnova"/></feature>
  <feature id="org.osnova.dynamics.feature"><category name="osnova"/></feature>
  <feature id="org.osnova.environment.feature"><category name="osnova"/></feature>
  <category-def name="osnova" label="Osnova"/>
</site>

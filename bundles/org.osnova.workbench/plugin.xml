<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="pages" name="Pages of the project's editor" schema="schema/pages.exsd"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.osnova.workbench.internal.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Osnova" application="org.osnova.workbench.application">
      <property name="appName" value="Osnova"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.osnova.workbench.perspective" name="Osnova" class="org.osnova.workbench.internal.Application$Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.osnova.workbench.navigator" name="Projects" icon="icons/none.svg" class="org.osnova.workbench.internal.Navigator"/>
    <view id="org.osnova.workbench.problems" name="Problems" icon="icons/none.svg" class="org.osnova.workbench.internal.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.osnova.workbench.project" name="Project" icon="icons/none.svg" class="org.osnova.workbench.internal.ProjectEditor"/>
    <editor id="org.osnova.workbench.start" name="Start" icon="icons/none.svg" class="org.osnova.workbench.internal.StartPage"/>
  </extension>
</plugin>

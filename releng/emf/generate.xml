<?xml version="1.0" encoding="UTF-8"?>
<!-- Called from the root pom.xml; basedir is the bundle. Does nothing while no model has changed. -->
<project name="emf" default="all">
  <dirname property="emf.dir" file="${ant.file.emf}"/>

  <uptodate property="emf.current" targetfile="target/emf.stamp">
    <srcfiles dir=".." includes="*/model/*.ecore,*/model/*.genmodel"/>
    <srcfiles dir="${emf.dir}"/>
  </uptodate>
  <condition property="emf.skip">
    <and><isset property="emf.current"/><available file="src-gen"/></and>
  </condition>

  <!-- A method bundle carries its page of the manual, for F1. -->
  <target name="all" depends="generate">
    <basename property="emf.bundle" file="${basedir}"/>
    <loadresource property="emf.page">
      <string value="${emf.bundle}"/>
      <filterchain><replacestring from="org.osnova.method." to=""/></filterchain>
    </loadresource>
    <property name="emf.package" value="target/classes/org/osnova/method/${emf.page}"/>
    <copy file="../../docs/methods/${emf.page}.md" tofile="${emf.package}/help.md" failonerror="false" quiet="true"/>
    <copy file="../../docs/methods/ru/${emf.page}.md" tofile="${emf.package}/help_ru.md" failonerror="false" quiet="true"/>
  </target>

  <target name="generate" unless="emf.skip">
    <delete dir="src-gen"/>
    <delete dir="target/classes"/>
    <delete file="target/emf.stamp"/>
    <java sourcefile="${emf.dir}/GenerateEmf.java" classpathref="maven.plugin.classpath" fork="true" failonerror="true">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <jvmarg value="-Dfile.encoding=UTF-8"/>
      <arg file="."/>
    </java>
    <!-- The bundle's own hand-written copies of these are the ones that count. -->
    <delete includeemptydirs="true">
      <fileset dir="src-gen" includes="META-INF/**,plugin.xml,plugin.properties,build.properties"/>
    </delete>
    <touch file="target/emf.stamp" mkdirs="true"/>
  </target>
</project>

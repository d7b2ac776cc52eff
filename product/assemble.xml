<?xml version="1.0" encoding="UTF-8"?>
<!-- Completes each materialised product: start script, examples, manual, licences and the plug-in kit. -->
<project name="assemble" default="assemble">
  <property name="products" location="target/products/osnova"/>

  <property name="linux" location="${products}/linux/gtk/x86_64/osnova"/>

  <macrodef name="complete">
    <attribute name="home"/>
    <attribute name="scripts"/>
    <sequential>
      <!-- The launcher starts whatever is in plugins/, so p2's records are not needed. -->
      <delete includeemptydirs="true">
        <fileset dir="@{home}" includes="p2/**,configuration/**,features/**,artifacts.xml,*.ini"/>
      </delete>
      <!-- Java would check the framework's signature at every start, and Java 17 crashes when it archives a signed jar's lambdas. -->
      <local name="framework"/>
      <pathconvert property="framework"><fileset dir="@{home}/plugins" includes="org.eclipse.osgi_*.jar"/></pathconvert>
      <zip destfile="target/unsigned.jar"><zipfileset src="${framework}" excludes="META-INF/ECLIPSE_.*"/></zip>
      <move file="target/unsigned.jar" tofile="${framework}"/>
      <copy todir="@{home}"><fileset dir="root/@{scripts}"/></copy>
      <copy todir="@{home}/examples"><fileset dir="examples"/><fileset dir="${linux}/examples" includes="*.xlsx" erroronmissingdir="false"/></copy>
      <copy todir="@{home}/manual"><fileset dir="../docs"/></copy>
      <copy todir="@{home}/licenses"><fileset dir="licenses"/></copy>
      <copy file="../LICENSE" tofile="@{home}/licenses/EPL-2.0.txt"/>
      <copy todir="@{home}/sdk"><fileset dir="target/sdk"/><fileset dir="../releng/emf" includes="*.java"/></copy>
      <copy todir="@{home}/sdk/template"><fileset dir="../releng/sdk/template"/></copy>
      <chmod file="@{home}/osnova" perm="755"/>
    </sequential>
  </macrodef>

  <!-- The template workbooks are written by the product itself, so they always have the headings that it reads. -->
  <macrodef name="template">
    <attribute name="language"/>
    <sequential>
      <exec executable="${linux}/osnova" failonerror="true">
        <env key="OSNOVA_USER_HOME" file="target/user"/>
        <arg line="export --lang @{language} -o"/>
        <arg file="${linux}/examples/template-@{language}.xlsx"/>
      </exec>
    </sequential>
  </macrodef>

  <target name="assemble">
    <complete home="${linux}" scripts="unix"/>
    <template language="en"/>
    <template language="ru"/>
    <!-- The classes that a run loads, archived for ./osnova. They suit this machine's Java alone, so no package holds them. -->
    <delete file="target/classes.jsa"/>
    <exec executable="${linux}/osnova" dir="target" output="target/classes.log">
      <env key="OSNOVA_USER_HOME" file="target/user"/>
      <env key="OSNOVA_OPTS" value="-XX:ArchiveClassesAtExit=classes.jsa"/>
      <arg value="run"/>
      <arg file="examples/warehouse.osnova"/>
    </exec>
    <touch file="target/assembled"/>
  </target>

  <target name="others">
    <complete home="${products}/win32/win32/x86_64/osnova" scripts="windows"/>
    <complete home="${products}/macosx/cocoa/aarch64/Osnova.app/Contents/Eclipse" scripts="unix"/>
    <copy todir="${products}/macosx/cocoa/aarch64/Osnova.app/Contents" overwrite="true"><fileset dir="root/macos"/></copy>
    <chmod file="${products}/macosx/cocoa/aarch64/Osnova.app/Contents/MacOS/osnova" perm="755"/>
    <exec executable="${basedir}/../releng/make-deb" failonerror="true"/>
  </target>
</project>

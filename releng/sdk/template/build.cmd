@echo off
rem Builds and tests the plug-in, and prints the path of its jar. OSNOVA_HOME picks another installation.
setlocal
if not defined OSNOVA_HOME set "OSNOVA_HOME=@INSTALLATION@"
"%OSNOVA_HOME%\osnova.cmd" plugin build "%~dp0."

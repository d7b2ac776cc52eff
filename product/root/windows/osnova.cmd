@echo off
rem Starts Osnova: a command, or the workbench. OSNOVA_OPTS holds options for Java, such as -Xmx4g.
setlocal
for %%j in ("%~dp0plugins\org.osnova.launcher_*.jar") do set "launcher=%%~j"
for %%j in ("%~dp0plugins\org.eclipse.osgi_*.jar") do set "framework=%%~j"
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"
if "%~1"=="" goto window
if /i "%~x1"==".osnova" goto window
chcp 65001 >nul
"%bin%java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dfile.encoding=UTF-8 %OSNOVA_OPTS% -cp "%launcher%;%framework%" org.osnova.launcher.Main %*
exit /b %errorlevel%
:window
start "" "%bin%javaw" -Dfile.encoding=UTF-8 %OSNOVA_OPTS% -cp "%launcher%;%framework%" org.osnova.launcher.Main %*

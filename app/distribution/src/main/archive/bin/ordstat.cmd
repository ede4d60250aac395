@echo off
rem Starts ordstat. JAVA_HOME picks the JDK (17 or newer), and ORDSTAT_JAVA_OPTS adds options for it, such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Java refuses two collectors, so the user's takes the place of ours.
set "COLLECTOR=-XX:+UseSerialGC -Xmn32m"
echo "%ORDSTAT_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% " | findstr /R /C:"+Use[A-Za-z0-9]*GC " >nul && set "COLLECTOR="
rem The output is UTF-8, so the console takes that code page for the run. Without <nul, chcp would swallow piped input.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PAGE=%%p"
if defined PAGE chcp 65001 >nul <nul
"%JAVA%" %COLLECTOR% -XX:-UsePerfData -XX:MaxRAMPercentage=50 -XX:FreqInlineSize=100 %ORDSTAT_JAVA_OPTS% -cp "%~dp0..\lib\*" org.ordstat.cli.Main %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% >nul <nul
exit /b %STATUS%

@echo off
rem Starts ordstat. JAVA_HOME picks the JDK (17 or newer), and ORDSTAT_JAVA_OPTS adds options for it, such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Java refuses two collectors, so the user's takes the place of ours.
set "COLLECTOR=-XX:+UseSerialGC -Xmn32m"
echo "%ORDSTAT_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% " | findstr /R /C:"+Use[A-Za-z0-9]*GC " >nul && set "COLLECTOR="
"%JAVA%" %COLLECTOR% -XX:-UsePerfData -XX:MaxRAMPercentage=50 -XX:FreqInlineSize=100 %ORDSTAT_JAVA_OPTS% -cp "%~dp0..\lib\*" org.ordstat.cli.Main %*
exit /b %ERRORLEVEL%

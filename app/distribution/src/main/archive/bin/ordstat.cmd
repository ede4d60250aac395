@echo off
rem Starts ordstat. JAVA_HOME picks the JDK (17 or newer), and ORDSTAT_JAVA_OPTS adds options for it, such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -XX:MaxRAMPercentage=50 -Xmn32m -XX:FreqInlineSize=100 %ORDSTAT_JAVA_OPTS% -cp "%~dp0..\lib\*" org.ordstat.cli.Main %*
exit /b %ERRORLEVEL%

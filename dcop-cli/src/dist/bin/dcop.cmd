@echo off
rem Runs dcopkit. JAVA_HOME chooses the JDK (17 or later), and JAVA_OPTS passes options such as -Xmx to it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseParallelGC -XX:MaxRAMPercentage=75 %JAVA_OPTS% -cp "%~dp0..\lib\*" org.dcopkit.cli.Main %*
exit /b %ERRORLEVEL%

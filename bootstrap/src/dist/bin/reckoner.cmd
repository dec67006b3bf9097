@echo off
rem Runs Reckoner. It needs a Java 17 runtime or later. RECKONER_OPTS adds options for Java.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC %RECKONER_OPTS% -jar "%~dp0..\reckoner.jar" %*
exit /b %ERRORLEVEL%

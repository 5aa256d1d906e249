@echo off
rem Runs the CCP command line. JAVA_HOME chooses the Java, and JAVA_OPTS is passed to it.
setlocal DisableDelayedExpansion

set "CCP_JAVA=java.exe"
if defined JAVA_HOME set "CCP_JAVA=%JAVA_HOME:"=%\bin\java.exe"

"%CCP_JAVA%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if errorlevel 1 goto noJava

set "CCP_JAR=%~dp0lib\ccp.jar"
if not exist "%CCP_JAR%" goto noJar

"%CCP_JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -Xshare:auto -Xlog:disable %JAVA_OPTS% -jar "%CCP_JAR%" %*
exit /b %ERRORLEVEL%

:noJava
>&2 echo ccp: Java 17 or later is needed, but "%CCP_JAVA%" is missing or older. Install it, or point JAVA_HOME to it.
exit /b 2

:noJar
>&2 echo ccp: "%CCP_JAR%" was not found. Leave ccp.cmd in its folder, and add that folder to the PATH.
exit /b 2

@echo off
rem Runs tempaudit from an unpacked distribution or a built checkout. See docs/cli.md.
setlocal DisableDelayedExpansion

rem Otherwise a java.exe in the scanned directory would come before the one on the PATH.
set "NoDefaultCurrentDirectoryInExePath=1"

set "jar=%~dp0..\lib\tempaudit.jar"
if not exist "%jar%" set "jar=%~dp0..\analyzer-cli\target\tempaudit.jar"
if not exist "%jar%" goto noJar

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
set "flags=-XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=5000 -XX:-UsePerfData"

rem A JVM that cannot start exits with 1, which would read as findings.
"%java%" %flags% %TEMPAUDIT_OPTS% --dry-run -jar "%jar%" 1>&2
if errorlevel 1 goto noJava

"%java%" %flags% %TEMPAUDIT_OPTS% -jar "%jar%" %*
exit /b %errorlevel%

:noJar
>&2 echo error: tempaudit.jar is missing; unpack the distribution again, or run "mvn package" in a checkout
exit /b 2

:noJava
>&2 echo error: "%java%" cannot run tempaudit; it needs Java 17 or newer, and valid TEMPAUDIT_OPTS
exit /b 2

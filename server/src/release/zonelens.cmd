@echo off
rem Runs Zonelens on the Java in JAVA_HOME, or else on PATH. ZONELENS_OPTS adds JVM options.
setlocal

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (if exist "%JAVA%" goto run) else (where /q java.exe && goto run)
echo zonelens: Found no Java. Install Java 17 or newer, and put it on PATH or set JAVA_HOME. 1>&2
exit /b 2

:run
rem The JVM's own warnings go to stdout by default, where they would corrupt a report.
set "FLAGS=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:TieredStopAtLevel=1"
"%JAVA%" %FLAGS% %ZONELENS_OPTS% -jar "%~dp0lib\zonelens.jar" %*
set "STATUS=%ERRORLEVEL%"
if not "%STATUS%"=="1" exit /b %STATUS%

rem A Java that cannot start Zonelens exits with 1 too, which must not pass for findings.
"%JAVA%" %FLAGS% %ZONELENS_OPTS% -jar "%~dp0lib\zonelens.jar" --version >nul 2>&1
if not errorlevel 1 exit /b 1
echo zonelens: "%JAVA%" cannot run Zonelens. Install Java 17 or newer, and put it on PATH or set JAVA_HOME. 1>&2
exit /b 2

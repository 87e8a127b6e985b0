@echo off
rem Runs Chordbench from a checkout, and builds it first if its sources are newer than the last build.
rem Needs a JDK (17 or later) and Maven. Java's options are in packaging\jvm.options.
setlocal DisableDelayedExpansion
set "CHORDBENCH_ROOT=%~dp0"
set "JAR=%~dp0target\chordbench.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%JAR%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:CHORDBENCH_ROOT; $built = (Get-Item target\chordbench.jar).LastWriteTimeUtc; if (@(Get-Item pom.xml) + @(Get-ChildItem -Recurse src\main, icons, sample-audio) | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 3 }" <nul
if not errorlevel 3 goto run

:build
where mvn >nul 2>nul
if errorlevel 1 (
  1>&2 echo chordbench: mvn was not found; install Maven to build Chordbench
  exit /b 1
)
1>&2 echo chordbench: building; the first build also downloads libraries
if exist "%JAR%" del "%JAR%"
pushd "%CHORDBENCH_ROOT%"
call mvn -B -q -Dquick -Dmaven.test.skip=true package 1>&2 <nul
set "FAILED=%ERRORLEVEL%"
popd
if not "%FAILED%"=="0" (
  1>&2 echo chordbench: the build failed
  exit /b 1
)

:run
"%JAVA%" "@%CHORDBENCH_ROOT%packaging\jvm.options" %CHORDBENCH_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

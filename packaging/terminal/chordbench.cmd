@echo off
rem Runs a packaged Chordbench on its own Java. Put this folder on the PATH.
"%~dp0..\runtime\bin\java" "@%~dp0jvm.options" %CHORDBENCH_OPTS% -jar "%~dp0chordbench.jar" %*
exit /b %ERRORLEVEL%

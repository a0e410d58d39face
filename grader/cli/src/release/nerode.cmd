@echo off
rem Runs Nerode from the release archive.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

set "MAJOR=0"
for /f "tokens=3" %%v in ('""%JAVA%" -version 2>&1 | findstr /i /c:" version ""') do for /f "delims=.-+" %%m in ("%%~v") do set /a MAJOR=%%m
if %MAJOR% lss 17 (
  echo nerode: Install Java 17 or newer, for example from https://adoptium.net, or set JAVA_HOME. 1>&2
  exit /b 2
)

rem Nerode prints UTF-8.
chcp 65001 >nul
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC %NERODE_OPTS% -jar "%~dp0lib\nerode.jar" %*
exit /b %ERRORLEVEL%

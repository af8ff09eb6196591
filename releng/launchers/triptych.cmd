@echo off
rem Runs Triptych on Windows.
setlocal
set "root=%~dp0"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" --version >nul 2>&1
if errorlevel 1 (
  echo triptych: Java was not found. Install Java 17 or newer, or name its folder in JAVA_HOME. 1>&2
  exit /b 2
)
set /p build=<"%root%cli\build-id"
"%java%" "@%root%cli\java-options" %TRIPTYCH_JAVA_OPTIONS% "-Dtriptych.samples=%root%samples" "-Dtriptych.workbench=%root%workbench" ^
  "-Dtriptych.cache=%LOCALAPPDATA%\Triptych\%build%" "-Dtriptych.launcher=%~f0" -jar "%root%cli\org.triptych.cli.jar" %*
exit /b %errorlevel%

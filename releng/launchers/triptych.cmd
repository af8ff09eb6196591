@echo off
rem Runs Triptych on Windows.
setlocal DisableDelayedExpansion
set "root=%~dp0"
set "launcher=%~f0"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

rem A Java that cannot start exits with 1, which diff and merge give another meaning. Only Java 17 and newer know this option.
"%java%" --enable-native-access=ALL-UNNAMED %TRIPTYCH_JAVA_OPTIONS% --version >nul 2>&1 <nul
if errorlevel 1 goto unfit

rem With the line that started cmd.exe, Triptych can tell whether an argument was cut at an ampersand.
setlocal EnableDelayedExpansion
set "TRIPTYCH_CMD_LINE=!cmdcmdline!"
setlocal DisableDelayedExpansion

rem Triptych writes UTF-8. The code page is put back afterwards. chcp reads from nul, or it would swallow piped input.
set "page="
for /f "tokens=2 delims=:." %%p in ('%SystemRoot%\System32\chcp.com 2^>nul ^<nul') do set "page=%%p"
if defined page %SystemRoot%\System32\chcp.com 65001 >nul 2>&1 <nul

set /p build=<"%root%cli\build-id"
"%java%" "@%root%cli\java-options" %TRIPTYCH_JAVA_OPTIONS% "-Dtriptych.samples=%root%samples" "-Dtriptych.workbench=%root%workbench" ^
  "-Dtriptych.cache=%LOCALAPPDATA%\Triptych\%build%" "-Dtriptych.launcher=%launcher%" -jar "%root%cli\org.triptych.cli.jar" %*
set "status=%errorlevel%"
if defined page %SystemRoot%\System32\chcp.com %page% >nul 2>&1 <nul

rem An argument was cut. This ends cmd.exe itself, which would otherwise run the rest of the argument as a command.
if "%status%"=="38" exit 2
exit /b %status%

:unfit
"%java%" --enable-native-access=ALL-UNNAMED --version >nul 2>&1 <nul
if errorlevel 1 (
  echo triptych: Java 17 or newer was not found. Install one, or name its folder in JAVA_HOME. 1>&2
) else (
  echo triptych: Java does not start with the options in TRIPTYCH_JAVA_OPTIONS. 1>&2
)
exit /b 2

@echo off
rem Starts Volute: the window with no argument or just a file, otherwise a command.
rem With delayed expansion, an exclamation mark in a path would vanish.
setlocal DisableDelayedExpansion
set "volute=%~dp0"
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"
if exist "%volute%runtime\bin\java.exe" set "bin=%volute%runtime\bin\"
"%bin%java" -version >nul 2>&1 || goto nojava

if "%~1"=="" goto window
rem A command's name has no ending.
if "%~2"=="" if not "%~x1"=="" goto window

for %%j in ("%volute%plugins\org.volute.launcher_*.jar") do set "launcher=%%~fj"
rem The optimising compiler slows a short command down, and pays in a long one.
set "level=1"
for %%c in (surge simulate design field) do if "%~1"=="%%c" set "level=4"
"%bin%java" "@%volute%configuration\command.options" -XX:TieredStopAtLevel=%level% %VOLUTE_JAVA_OPTIONS% -jar "%launcher%" %*
exit /b %errorlevel%

:window
for %%j in ("%volute%plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
set "open="
if not "%~1"=="" set open=-open "%~f1"
start "" "%bin%javaw" "@%volute%configuration\window.options" %VOLUTE_JAVA_OPTIONS% -jar "%launcher%" ^
    -application org.volute.ui.application -data @noDefault %open%
exit /b 0

:nojava
echo Volute needs Java 17 or newer, and none was found. Install it, or set JAVA_HOME. 1>&2
rem After a double click the message would vanish with its console.
if "%~1"=="" pause
exit /b 2

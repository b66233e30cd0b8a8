@echo off
rem Runs Planbook from any folder. In a checkout, builds first if a source is newer than the build.
setlocal
set "PLANBOOK_ROOT=%~dp0"
set "JAR=%~dp0planbook.jar"
if exist "%JAR%" goto run
set "JAR=%~dp0daemon\target\planbook.jar"
set "STAMP=%~dp0daemon\target\launcher.stamp"

if not exist "%JAR%" goto build
if not exist "%STAMP%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:PLANBOOK_ROOT; $built = (Get-Item -LiteralPath $env:STAMP).LastWriteTime; $sources = @(Get-Item pom.xml, *\pom.xml) + @(Get-Item *\src\main | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
echo Building Planbook... 1>&2
pushd "%PLANBOOK_ROOT%"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip --projects daemon --also-make package 1>&2
set "BUILT=%ERRORLEVEL%"
popd
if not "%BUILT%"=="0" exit /b 1
echo built> "%STAMP%"

:run
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%~dp0java\bin\java.exe" set "JAVA=%~dp0java\bin\java"
set "MESSAGES=-XX:-DisplayVMOutput"
if defined JAVA_OPTS set "MESSAGES=-XX:+DisplayVMOutputToStderr"
"%JAVA%" -XX:+UseParallelGC -XX:MaxNewSize=192m -XX:+UnlockDiagnosticVMOptions %MESSAGES% "-XX:CompilerDirectivesFile=%~dp0planbook.jit" -XX:CompileCommand=quiet "-XX:CompileCommand=CompileThresholdScaling,planbook/models/copacking/*.*,0.1" %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

@echo off
rem Runs Muster from a checkout, building it first if the sources are newer than the jar.
setlocal
set "MUSTER_ROOT=%~dp0"
set "MUSTER_JAR=%~dp0cli\target\muster.jar"
set "MUSTER_JAVA=java"
if defined JAVA_HOME set "MUSTER_JAVA=%JAVA_HOME%\bin\java"

if not exist "%MUSTER_JAR%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:MUSTER_ROOT; $built = (Get-Item -LiteralPath $env:MUSTER_JAR).LastWriteTime; $modules = 'core','verify','planner','sim','reports','experiments','gui','cli'; $trees = @('scenarios','schema') + ($modules | ForEach-Object { $_ + '\src\main' }); $poms = @('pom.xml') + ($modules | ForEach-Object { $_ + '\pom.xml' }); if (@(Get-Item ($poms + $trees)) + @(Get-ChildItem $trees -Recurse) | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo Building Muster. This happens on first use, and after the sources change. 1>&2
pushd "%MUSTER_ROOT%"
for /d %%m in (*) do if exist "%%m\target\quick" rmdir /s /q "%%m\target\quick"
call mvn -B -q -Dquick -Dmaven.test.skip -pl cli -am package 1>&2 <nul
set "MUSTER_BUILD=%errorlevel%"
popd
if "%MUSTER_BUILD%"=="0" goto run
echo muster: the build failed. It needs JDK 17 or later, Maven, and the network the first time. 1>&2
exit /b 70

:run
"%MUSTER_JAVA%" -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%MUSTER_JAR%" %*
exit /b %errorlevel%

@echo off
rem Starts an installed Thalweg. JAVA_HOME picks the Java; THALWEG_OPTS adds flags, such as -Xmx8g.
setlocal
for %%H in ("%~dp0..") do set "THALWEG_HOME=%%~fH"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%THALWEG_HOME%\config\jvm.flags" ^
  "-XX:CompilerDirectivesFile=%THALWEG_HOME%\config\compiler.json" ^
  --add-modules=jdk.incubator.vector "-Dthalweg.home=%THALWEG_HOME%" %THALWEG_OPTS% ^
  -jar "%THALWEG_HOME%\thalweg-cli.jar" %*
if %ERRORLEVEL% equ 9009 echo thalweg: Java 17 or later is needed. Install a JRE, or set JAVA_HOME. 1>&2
exit /b %ERRORLEVEL%

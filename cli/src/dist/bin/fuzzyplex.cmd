@echo off
rem Starts Fuzzyplex on the Java of JAVA_HOME, or else of the PATH, with the options in JAVA_OPTS.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%JAVA%" -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr ^
  "-Djava.library.path=%~dp0..\lib" -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0..\lib\fuzzyplex.jar" %*
exit /b %ERRORLEVEL%

@echo off
rem Starts srfi-strings from the jars in ..\lib.
rem   JAVA_HOME                 the JDK to use, in place of the java on the PATH
rem   JAVA_OPTS                 flags for the JVM, such as -Xmx4g
rem   SRFI_STRINGS_VECTORS=off  runs without the Vector API
rem There are no blocks in parentheses here: a path such as "Program Files (x86)" would end them early.
setlocal EnableExtensions DisableDelayedExpansion
set "_jars=%~dp0..\lib\*"

if defined JAVA_HOME goto use_java_home
set "_java="
for %%j in (java.exe) do set "_java=%%~$PATH:j"
if defined _java goto check_java
>&2 echo srfi-strings: no java on the PATH; install a JDK 17 or later, or set JAVA_HOME
exit /b 2

:use_java_home
set "_home=%JAVA_HOME:"=%"
set "_java=%_home%\bin\java.exe"
if exist "%_java%" goto check_java
>&2 echo srfi-strings: JAVA_HOME is "%_home%", which has no bin\java.exe; set it to a JDK 17 or later
exit /b 2

:check_java
rem An older Java cannot load the class, and would end with 1, which stands for a failed rule.
"%_java%" -cp "%_jars%" --dry-run dev.srfistrings.cli.Main >nul 2>&1 <nul
if "%ERRORLEVEL%"=="0" goto check_vectors
>&2 echo srfi-strings: "%_java%" cannot load "%_jars%"; set JAVA_HOME to a JDK 17 or later
exit /b 2

:check_vectors
set "_vectors=on"
if defined SRFI_STRINGS_VECTORS set "_vectors=%SRFI_STRINGS_VECTORS:"=%"
if "%_vectors%"=="on" goto choose_flags
if "%_vectors%"=="off" goto choose_flags
>&2 echo srfi-strings: SRFI_STRINGS_VECTORS is "%_vectors%"; it must be on or off
exit /b 2

:choose_flags
rem The JVM warns of the Vector API at each start, so these commands go without it unless it is asked for.
if not defined SRFI_STRINGS_VECTORS for %%c in (inspect compare -h --help) do if "%~1"=="%%c" set "_vectors=off"
set "_flags=-Dfile.encoding=UTF-8"
if "%_vectors%"=="on" set "_flags=%_flags% --add-modules=jdk.incubator.vector"

"%_java%" %_flags% "-Dsrfistrings.command=%~0" %JAVA_OPTS% -cp "%_jars%" dev.srfistrings.cli.Main %*
exit /b %ERRORLEVEL%

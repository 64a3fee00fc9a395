# Sourced by the start script and the launcher: finds Java, and picks a locale in which it can name any file.

fail() {
  printf 'srfi-strings: %s\n' "$1" >&2
  exit 2
}

# Under Git Bash and Cygwin, Java is a Windows program, and knows nothing of the shell's paths.
on_windows() {
  [[ $OSTYPE == msys* || $OSTYPE == cygwin* ]]
}

native_path() {
  if on_windows; then cygpath -m "$1"; else printf '%s\n' "$1"; fi
}

# Sets $java and $java_home.
find_java() {
  if [[ -n ${JAVA_HOME:-} ]]; then
    java=$JAVA_HOME/bin/java
    ! on_windows || java=$(cygpath -u "$JAVA_HOME")/bin/java.exe
    [[ -x $java ]] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; set it to a JDK 17 or later"
  else
    java=$(command -v java) || fail "no java on the PATH; install a JDK 17 or later, or set JAVA_HOME"
  fi

  # The release file gives the version without starting a JVM. A version manager's shim has none beside it.
  local target facts='' pattern='(JAVA_VERSION="|java\.version = )(1\.)?([0-9]+)'
  java_home=$java
  while [[ -L $java_home ]]; do
    target=$(readlink "$java_home")
    [[ $target == /* ]] && java_home=$target || java_home=${java_home%/*}/$target
  done
  java_home=${java_home%/*}/..
  if [[ -r $java_home/release ]]; then
    facts=$(<"$java_home/release")
  else
    facts=$("$java" -XshowSettings:properties -version 2>&1) || true
    java_home=$(sed -n 's/^ *java\.home = //p' <<<"${facts//$'\r'/}")
  fi
  [[ $facts =~ $pattern ]] || fail "$java does not run; install a JDK 17 or later, or set JAVA_HOME"
  ((BASH_REMATCH[3] >= 17)) || fail "$java is Java ${BASH_REMATCH[3]}; set JAVA_HOME to a JDK 17 or later"
}

# In an ASCII locale the JVM garbles other characters in arguments and file names, and no flag changes that.
# It also falls back to ASCII if any one locale variable names a locale that is not installed, of which "locale" warns.
leave_ascii_locale() {
  # On macOS and Windows the JVM does not go by the locale, and C.UTF-8 may be missing.
  if on_windows || [[ $OSTYPE == darwin* ]]; then return; fi
  case $(locale charmap 2>&1) in
    ANSI_X3.4-1968 | US-ASCII | ASCII | '' | *' '*) export LC_ALL=C.UTF-8 ;;
  esac
}

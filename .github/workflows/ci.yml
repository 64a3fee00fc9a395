name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # The lists in known-failures/ are those of Debian 12's Schemes, and Ubuntu's Chromium is a snap.
    container:
      image: debian:12
      options: --init
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        java: [17, 25]
    env:
      LANG: C.UTF-8
    steps:
      - run: apt-get update -qq && apt-get install -y -qq --no-install-recommends ca-certificates git maven procps
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - run: .ci/run

  # What needs no Debian package: the build, some of the tests, and each way to start the program.
  portable:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: macos-latest
            scripts: ',LauncherTest,StartScriptTest'
          # The tests of the scripts need symbolic links and named pipes.
          - os: windows-latest
            scripts: ''
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Build and test
        env:
          TESTS: ArrayTckTest,RopeTckTest,Utf8TckTest,IcuAgreementTest${{ matrix.scripts }}
        run: mvn --batch-mode --no-transfer-progress "-Dtest=$TESTS" -Dtags.left.out= '-Dtck.rule=*' -Dsurefire.failIfNoSpecifiedTests=false package
      - name: Unpack the archive
        run: |
          mkdir 'un packed'
          tar -xzf cli/target/srfi-strings-*.tar.gz -C 'un packed' --strip-components=1
          printf 'a😀bc' >text.txt
      - name: Start it from bash
        run: |
          # On macOS this is the system's bash 3.2.
          start() { /bin/bash 'un packed/bin/srfi-strings' "$@"; }
          start --version 2>errors.txt | grep 'vectors on'
          diff /dev/null errors.txt
          start inspect text.txt | grep 'characters: 4'
          start run -e '(* 6 7)' | grep 42
          start tck --backend utf8 --rule 'srfi13.string-pad.*'
          status=0
          start tck --backend absent || status=$?
          test "$status" = 2
      - name: Start it from cmd
        if: runner.os == 'Windows'
        shell: cmd
        run: |
          call "un packed\bin\srfi-strings.cmd" inspect text.txt >inspect.txt || exit /b 1
          findstr /c:"characters: 4" inspect.txt || exit /b 1
          call "un packed\bin\srfi-strings.cmd" tck --backend utf8 --rule "srfi13.string-pad.*" || exit /b 1
          call "un packed\bin\srfi-strings.cmd" tck --backend absent
          if not "%ERRORLEVEL%"=="2" exit /b 1
          exit /b 0
      - name: Build and start it with the launcher
        run: |
          /bin/bash srfi-strings inspect text.txt | grep 'characters: 4'

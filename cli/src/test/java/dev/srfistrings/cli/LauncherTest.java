package dev.srfistrings.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher in a small project. Its Maven makes a jar for each source, and its Java lists those jars. */
@Tag("slow")
class LauncherTest {
    private static final String SETTINGS = "export JAVA_HOME=$PWD/jdk PATH=$PWD/tools:$PATH BUILDS=$PWD/builds\n";

    private static final String LOCK = "lock='my project/target/launcher/lock'; mkdir -p \"$lock\"\n";
    private static final String WARNING = "WARNING: Using incubator modules: jdk.incubator.vector";

    private Shell shell;

    @BeforeEach
    void makeProject(@TempDir Path folder) throws Exception {
        shell = new Shell(folder);
        shell.output("""
                mkdir -p 'my project'/{cli/src/main,api/src/{main,test}} jdk/bin tools
                cp "$PROJECT/srfi-strings" 'my project'
                cp -R "$PROJECT/cli/src/main/dist" 'my project/cli/src/main'
                touch 'my project'/{,cli/,api/}pom.xml 'my project'/api/src/main/{a,b} builds jdk/bin/javac
                ln -s 'my project/srfi-strings' launch
                echo 'JAVA_VERSION="17.0.1"' >jdk/release
                cat >jdk/bin/java <<'END'
                #!/usr/bin/env bash
                until [[ $1 == -cp ]]; do shift; done
                echo $(cd "${2%/*}" && echo *.jar) "in ${PWD##*/}" $(printf '[%s]' "${@:4}")
                END
                cat >tools/mvn <<'END'
                #!/usr/bin/env bash
                echo build >>"$BUILDS"
                echo '[INFO] Building srfi-strings-api 1.0    [1/2]'
                sleep "${BUILD_SECONDS:-0}"
                [[ ! -e api/src/main/broken ]] || { echo '[ERROR] broken:1: cannot find symbol'; exit 1; }
                for argument; do [[ $argument != -Dlauncher.lib=* ]] || lib=${argument#*=}; done
                echo "$lib" >"${BUILDS%/*}/library"
                lib=${lib#C:}
                mkdir -p api/target/classes
                cp api/src/main/* api/target/classes
                for class in api/target/classes/*; do touch "$lib/${class##*/}.jar"; done
                [[ -z ${EDIT_MEANWHILE:-} ]] || touch api/src/main/c
                END
                chmod +x jdk/bin/* tools/mvn
                """);
    }

    @Test
    void buildsOnceAndRunsInTheCallersFolder() throws Exception {
        String call = "mkdir -p elsewhere; cd elsewhere; ../launch inspect 'a b' ''";
        String started = "a.jar b.jar in elsewhere [inspect][a b][]\n";

        assertEquals(new Outcome(0, started, "srfi-strings: building 1/2 api\n"), shell.run(SETTINGS + call));
        assertEquals(new Outcome(0, started, ""), shell.run(SETTINGS + call));
    }

    @ParameterizedTest
    @ValueSource(strings = {"echo 1 >api/src/main/a", "touch api/src/main/c", "echo 1 >pom.xml", "echo 1 >cli/pom.xml"})
    void aChangeRebuilds(String change) throws Exception {
        assertEquals(2, buildsAround(change));
    }

    @ParameterizedTest
    @ValueSource(strings = {"touch api/src/main/a", "touch api/src/test/t", "touch README.md"})
    void nothingElseRebuilds(String change) throws Exception {
        assertEquals(1, buildsAround(change));
    }

    @Test
    void aDeletedSourceLeavesNothingBehind() throws Exception {
        assertEquals(2, buildsAround("rm api/src/main/a"));
        assertTrue(shell.output(SETTINGS + "./launch").startsWith("b.jar in "));
    }

    @Test
    void aFailedBuildShowsItsErrorsAndLeavesNothingBehind() throws Exception {
        Outcome failed = shell.run(SETTINGS + "touch 'my project/api/src/main/broken'; ./launch");

        assertEquals(2, failed.exitCode());
        assertEquals("", failed.out());
        assertTrue(failed.err().contains("broken:1: cannot find symbol"), failed.err());
        assertFalse(failed.err().contains("[INFO]"), failed.err());
        assertEquals(2, shell.run(SETTINGS + "./launch").exitCode());
        assertTrue(shell.output(SETTINGS + "rm 'my project/api/src/main/broken'; ./launch")
                .startsWith("a.jar b.jar in "));
    }

    @Test
    void anEditDuringTheBuildIsBuiltToo() throws Exception {
        assertTrue(shell.output(SETTINGS + "EDIT_MEANWHILE=yes ./launch").startsWith("a.jar b.jar c.jar in "));
    }

    @Test
    void launchersAtOnceShareOneBuild() throws Exception {
        String out = shell.output(SETTINGS + "export BUILD_SECONDS=0.5; ./launch & ./launch & ./launch; wait");

        assertEquals(
                3,
                out.lines().filter(line -> line.startsWith("a.jar b.jar in ")).count(),
                out);
        assertEquals("build\n", shell.output("cat builds"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"touch owner-$(bash -c 'echo $$')", ": killed before it wrote its name"})
    void theLockOfAKilledBuildBlocksNobody(String remains) throws Exception {
        String out = shell.output(SETTINGS + LOCK + "(cd \"$lock\"; " + remains + "); ./launch");

        assertTrue(out.startsWith("a.jar b.jar in "), out);
    }

    @Test
    void aLauncherSaysWhomItWaitsFor() throws Exception {
        String out = shell.output(SETTINGS + LOCK + """
                touch "$lock/owner-$$" said
                ./launch 2>said &
                until grep -q "waiting for the build in process $$" said; do sleep 0.1; done
                cat builds
                rm -r "$lock"
                wait $!""");

        assertTrue(out.startsWith("a.jar b.jar in "), out);
    }

    @Test
    void aLockThatCannotBeTakenIsNamed() throws Exception {
        shell.run(SETTINGS + LOCK + "touch \"$lock/stray\"; ./launch").assertRefused("target/launcher/lock");
    }

    @Test
    void needsNeitherLnNorGnuReadlink() throws Exception {
        String out = shell.output(SETTINGS + """
                printf '#!/bin/sh\\nexit 1' >tools/ln
                printf '#!/bin/sh\\n[ $# = 1 ] && exec %s "$1"' "$(command -v readlink)" >tools/readlink
                chmod +x tools/*
                ./launch""");

        assertTrue(out.startsWith("a.jar b.jar in "), out);
    }

    @Test
    void underGitBashJavaAndMavenGetWindowsPaths() throws Exception {
        String out = shell.output(SETTINGS + """
                cat >tools/cygpath <<'END'
                #!/usr/bin/env bash
                if [[ $1 == -m ]]; then echo "C:$2"; else tr '\\\\' / <<<"${2#C:}"; fi
                END
                printf '#!/bin/sh\\necho "$@"' >jdk/bin/java.exe
                chmod +x tools/cygpath jdk/bin/java.exe
                OSTYPE=msys JAVA_HOME="C:$PWD\\\\jdk" ./launch inspect
                cat library""");

        assertTrue(out.matches("(?s).* -cp C:/[^\n]*/lib/\\* [^\n]*inspect\nC:/[^\n]*/draft/lib\n"), out);
    }

    @ParameterizedTest
    @CsvSource({"'', true", "on, true", "off, false"})
    void theSettingDecidesOnTheVectorModule(String setting, boolean getsIt) throws Exception {
        String out = shell.output(withJava("echo \"$@\"") + "SRFI_STRINGS_VECTORS=" + setting + " ./launch run -e 1");

        assertEquals(getsIt, out.contains("--add-modules=jdk.incubator.vector"), out);
    }

    @EnabledOnOs(OS.LINUX)
    @ParameterizedTest
    @ValueSource(strings = {">log 2>&1; cat log", "2>&1 | cat"})
    void resultsAndErrorsInOnePlaceStayInOrder(String redirection) throws Exception {
        String java = "echo '" + WARNING + "' >&2; for i in {1..50}; do echo error >&2; echo result; done";

        assertEquals("error\nresult\n".repeat(50), shell.output(withJava(java) + "./launch tck " + redirection));
    }

    @Test
    void killingTheScriptEndsTheProgram() throws Exception {
        // The pipe to cat closes only once Java has ended.
        String java = "sleep 0.5; touch ready; for i in {1..100}; do sleep 0.1; done; echo survived";

        assertEquals("", shell.output(withJava(java) + """
                { ./launch tck & until [[ -e ready ]]; do sleep 0.1; done; kill -KILL $!; } | cat"""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\n", "\\r\\n"})
    void onlyTheWarningIsDroppedAndTheRestIsThereOnReturn(String lineEnd) throws Exception {
        String java = "printf 'Picked up\\n" + WARNING + lineEnd + "' >&2; cat; (sleep 0.3; printf last >&2) & exit 7";

        assertEquals(
                "input\n7\nPicked up\nlast",
                shell.output(withJava(java) + "echo input | ./launch tck 2>said || echo $?; cat said"));
    }

    @ParameterizedTest
    @ValueSource(strings = {WARNING + "\\n", ""})
    void aProgressBarIsNotHeldBack(String before) throws Exception {
        String java = "printf '" + before
                + "50%%\\r' >&2; for i in {1..100}; do grep -q 50 said && exit; sleep 0.1; done; exit 1";

        assertEquals("50%\r", shell.output(withJava(java) + "./launch tck 2>said; cat said"));
    }

    @ParameterizedTest(name = "kill {0}")
    @CsvSource({"-TERM $!, 143", "-TERM -- -$!, 143", "-INT -- -$!, 130", "-HUP $!, 129"})
    void aSignalLetsTheProgramSayItsLastWords(String signal, int exitCode) throws Exception {
        String java = """
                trap 'trap "" TERM; sleep 0.3; echo last words >&2; exit 143' TERM
                touch ready
                for i in {1..100}; do sleep 0.1 & wait; done""";

        // Job control gives the launcher a process group, as a terminal does.
        String out = shell.output(withJava(java) + """
                set -m
                ./launch tck 2>said &
                until [[ -e ready ]]; do sleep 0.1; done
                kill %s
                wait $! || echo $?
                cat said""".formatted(signal));

        assertEquals(exitCode + "\nlast words\n", out);
    }

    @Test
    void aMissingOrOldToolIsNamed() throws Exception {
        String bareTools = """
                mkdir -p bare
                for tool in bash readlink find cksum sort; do
                  printf '#!/bin/sh\\nexec %s "$@"' "$(command -v $tool)" >bare/$tool
                done
                chmod +x bare/*
                PATH=$PWD/bare
                """;
        shell.run(SETTINGS + bareTools + "./launch").assertRefused("no mvn");
        shell.run(SETTINGS + bareTools + "JAVA_HOME= ./launch").assertRefused("no java");
        shell.run(SETTINGS + "JAVA_HOME=tools ./launch").assertRefused("JAVA_HOME is tools");
        shell.run(SETTINGS + "rm jdk/bin/javac; ./launch").assertRefused("no compiler");
        shell.run(SETTINGS + "echo 'JAVA_VERSION=\"1.8.0\"' >jdk/release; ./launch")
                .assertRefused("is Java 8", "17");
    }

    /** Returns the start of a script that builds, and then gives Java this body. */
    private static String withJava(String body) {
        return SETTINGS + "./launch >/dev/null 2>&1\ncat >jdk/bin/java <<'END'\n#!/usr/bin/env bash\n" + body
                + "\nEND\n";
    }

    private long buildsAround(String change) throws Exception {
        shell.output(SETTINGS + "./launch; (cd 'my project'; " + change + "); ./launch");
        return shell.output("cat builds").lines().count();
    }
}

package dev.srfistrings.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher in a small project. Its Maven makes a jar for each source, and its Java lists those jars. */
class LauncherTest {
    private static final String SETTINGS = "export JAVA_HOME=$PWD/jdk PATH=$PWD/tools:$PATH BUILDS=$PWD/builds\n";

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

    @Test
    void theLockOfAKilledBuildBlocksNobody() throws Exception {
        String out = shell.output(SETTINGS + """
                mkdir -p 'my project/target/launcher'
                ln -s "$(bash -c 'echo $$')" 'my project/target/launcher/lock'
                ./launch""");
        assertTrue(out.startsWith("a.jar b.jar in "), out);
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

    private long buildsAround(String change) throws Exception {
        shell.output(SETTINGS + "./launch; (cd 'my project'; " + change + "); ./launch");
        return shell.output("cat builds").lines().count();
    }
}

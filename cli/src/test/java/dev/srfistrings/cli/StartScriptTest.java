package dev.srfistrings.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.srfistrings.cli.options.ClasspathOption;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The start script with a real JVM, laid out as in the release archive. */
@Tag("slow")
class StartScriptTest {
    @TempDir
    static Path folder;

    private static Shell shell;

    @BeforeAll
    static void unpack() throws Exception {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        new ClasspathOption()
                                .forkEntries().stream()
                                        .map(entry -> entry.toUri().toString())
                                        .collect(joining(" ")));
        new JarOutputStream(Files.newOutputStream(folder.resolve("all.jar")), manifest).close();
        shell = new Shell(folder);
        shell.output("""
                cp -R "$PROJECT/cli/src/main/dist" 'été 1'
                mv all.jar 'été 1/lib'
                ln -s 'été 1/bin/srfi-strings' start""");
    }

    @Test
    void accentsWorkInTheCLocale() throws Exception {
        Outcome outcome = shell.run("printf 'λόγος' >'mon récit.txt'; ./start inspect 'mon récit.txt'");

        assertEquals("", outcome.err());
        assertTrue(outcome.out().contains("opening: λόγος\n"), outcome.out());
    }

    @Test
    void accentsWorkWhenALocaleIsNotInstalled() throws Exception {
        shell.run("env -u LC_ALL LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8 ./start inspect absent-é")
                .assertRefused("absent-é: no such file");
    }

    @Test
    void aPipeMayBeGzippedInSeveralMembers() throws Exception {
        String out = shell.output("{ printf 'un ' | gzip; sleep 1; printf café | gzip; } | ./start inspect /dev/stdin");

        assertTrue(out.contains("opening: un café\n"), out);
    }

    @Test
    void aProgramThatRunsOutOfMemoryIsToldHowToGetMore() throws Exception {
        shell.run("JAVA_OPTS=-Xmx64m ./start run -e '(make-string 400000000)'")
                .assertRefused("out of memory", "JAVA_OPTS=-Xmx");
    }

    @Test
    void anErrorIsOneLineWithoutTheIncubatorWarning() throws Exception {
        shell.run("./start inspect absent-é").assertRefused("absent-é: no such file");
        shell.run("./start tck --classpath absent-é").assertRefused("absent-é: no such file");
    }

    @Test
    void warningsAndResultsStayInOrderInOneFile() throws Exception {
        String log = shell.output("printf 'Un caf\\351 chaud' | ./start inspect /dev/stdin >log 2>&1; cat log");
        assertTrue(log.matches("(?s)srfi-strings: warning: [^\n]*\nkind: text\n.*opening: Un café chaud\n"), log);
    }

    @Test
    void aPrintedCommandStartsAsTheUserStartedThisOne() throws Exception {
        String out = shell.output("""
                'été 1/bin/srfi-strings' tck --backend array --rule 'srfi135.text-length.*' --json r.json
                cat r.json""");

        assertTrue(out.contains("To rerun one rule: 'été 1/bin/srfi-strings' tck --backend array"), out);
        assertTrue(out.contains("\"'été 1/bin/srfi-strings' tck --backend array"), out);
    }

    @Test
    void resultsThatCannotBeWrittenAreNoSuccess() throws Exception {
        assumeTrue(Files.exists(Path.of("/dev/full")));
        shell.run("echo a >a.txt; ./start inspect a.txt >/dev/full").assertRefused("standard output", "No space");
        assertEquals(2, shell.run("./start inspect a.txt >/dev/full 2>&1").exitCode());
    }

    @Test
    void aReaderThatStopsEarlyIsNoError() throws Exception {
        assertEquals(new Outcome(0, "", ""), shell.run("set -o pipefail; ./start --help | true"));
        assertEquals(new Outcome(0, "", ""), shell.run("set -o pipefail; ./start --help 2>&1 | true"));
    }

    @Test
    void vectorsAreOnUnlessTurnedOff() throws Exception {
        assertTrue(shell.output("./start --version").contains("vectors on"));
        assertTrue(shell.output("SRFI_STRINGS_VECTORS=off ./start --version").contains("vectors off"));
        shell.run("SRFI_STRINGS_VECTORS=no ./start --version").assertRefused("on or off");
    }

    @Test
    void theJvmsOwnErrorsStillShow() throws Exception {
        assertTrue(
                shell.output("JAVA_OPTS=-Xbogus ./start --version 2>&1 | cat").contains("-Xbogus"));
    }

    @Test
    void aSignalReachesTheJvm() throws Exception {
        // Opening the pipe for writing returns once the JVM has opened it for reading.
        assertEquals(
                "143\n", shell.output("mkfifo pipe; ./start inspect pipe & exec 5>pipe; kill $!; wait $! || echo $?"));
    }

    @Test
    void ctrlCStopsAJvmBehindTheFilter() throws Exception {
        assertEquals("130\n", shell.output("""
                mkfifo results
                set -m
                ./start choose --from results --workload interpreter &
                exec 5>results
                kill -INT -- -$!
                wait $! || echo $?"""));
    }

    @Test
    void aSmallHeapReadsALargeTextAndRefusesABomb() throws Exception {
        writeRepeated("large.txt", "😀😀😀\n".repeat(1000), 3000);
        String inspect = "JAVA_OPTS=-Xmx256m ./start inspect ";

        assertTrue(shell.output(inspect + "large.txt").contains("characters: 12000000\n"));
        shell.run(
                        "head -c 1048576 /dev/zero | gzip >part; for i in {1..10}; do cat part part >bomb; cp bomb part; done;"
                                + inspect + "bomb")
                .assertRefused("128 MiB when unzipped");
        shell.run("JAVA_OPTS=-Xmx32m ./start inspect large.txt").assertRefused("out of memory");
    }

    private static void writeRepeated(String name, String part, int times) throws IOException {
        try (Writer out = Files.newBufferedWriter(folder.resolve(name), Charset.forName("UTF-32LE"))) {
            for (int i = 0; i < times; i++) {
                out.write(part);
            }
        }
    }
}

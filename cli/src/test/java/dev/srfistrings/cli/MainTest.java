package dev.srfistrings.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.files.InputException;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Command;

class MainTest {
    @Test
    void helpAndVersionAreResults() {
        Outcome help = Outcome.run("--help");
        assertEquals(new Outcome(0, help.out(), ""), help);
        assertTrue(help.out().contains("inspect"), help.out());
        assertTrue(Outcome.run("inspect", "--help").out().contains("--encoding"));
        assertTrue(Outcome.run("--version").out().matches("(?s)srfi-strings \\d+\\.\\d+.*"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            inspekt                        | unknown command 'inspekt'; there are:
            --frobnicate                   | unknown option '--frobnicate'
            inspect --frobnicate a         | unknown option '--frobnicate'; see 'srfi-strings inspect --help'
            inspect --frobnicate           | unknown option '--frobnicate'
            inspect a b                    | unexpected argument 'b'
            inspect                        | FILE
            inspect a --encoding           | --encoding
            inspect a --encoding klingon   | unknown encoding 'klingon'
            inspect @absent.txt            | @absent.txt: no such file
            """)
    void aWrongCallGetsOneLine(String call, String cause) {
        Outcome.run((Object[]) call.split(" ")).assertRefused(cause);
    }

    @Test
    void noCommandGetsTheirNames() {
        Outcome.run().assertRefused("name a command", "inspect");
    }

    @Test
    void aNameCannotBreakTheLineOrSteerTheTerminal() {
        Outcome.run("inspect", "a\nb\u001B[2J").assertRefused("a b\\x1b;[2J: no such file");
    }

    @Test
    void runningOutOfMemoryGetsOneLine() {
        Outcome.runCommand(new Doing(() -> {
                    throw new OutOfMemoryError();
                }))
                .assertRefused("out of memory", "JAVA_OPTS=-Xmx");
    }

    @Test
    void aRefusalIsFoundInsideAWrapper() {
        Outcome.runCommand(new Doing(() -> {
                    throw new CompletionException(new InputException("the cause"));
                }))
                .assertRefused("srfi-strings: the cause");
    }

    @Test
    void aCrashIsNeitherAVerdictNorTheUsersFault() {
        Outcome outcome = Outcome.runCommand(new Doing(() -> {
            throw new IllegalStateException("two\nlines");
        }));

        assertEquals(3, outcome.exitCode());
        assertEquals(1, outcome.err().lines().count());
        assertTrue(outcome.err().contains("IllegalStateException: two lines"), outcome.err());
    }

    @Command
    private record Doing(Runnable action) implements Runnable {
        @Override
        public void run() {
            action.run();
        }
    }
}

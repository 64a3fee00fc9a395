package dev.srfistrings.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Backend;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.opentest4j.TestAbortedException;

/** How each verdict ends as a JUnit test, on a backend that lacks SRFI 130 and has a wrong {@code text?}. */
class TckJunitDoorTest {
    private static final Backend FAULTY = AlteredBackend.of((method, args, real) -> {
        if (method.getName().equals("srfi130")) {
            throw new UnsupportedOperationException("not here");
        }
        if (method.getName().equals("isText")) {
            return true;
        }
        return real.call();
    });

    @TempDir
    Path folder;

    @Test
    void onlyAPassPasses() {
        assertEquals(List.of("passed"), endings("srfi13.string-pad.pads-left", KnownFailures.NONE));
        assertEquals(List.of("aborted"), endings("srfi130.string-pad.pads-left", KnownFailures.NONE));
        assertEquals(List.of("failed"), endings("srfi135.text?.not-a-string", KnownFailures.NONE));
        assertThrows(AssertionError.class, () -> endings("nothing", KnownFailures.NONE));
    }

    @Test
    void aKnownFailureIsAbortedAndAStaleEntryFails() throws IOException {
        KnownFailures known = KnownFailures.read(Files.writeString(
                folder.resolve("known"), "\uFEFFsrfi135.text?.* # why\nsrfi13.*\nvaquero.*#(text)*\n"));

        assertEquals(List.of("aborted"), endings("srfi135.text?.not-a-string", known));
        assertEquals(List.of("failed"), endings("srfi13.string-pad.pads-left", known));
        assertEquals(
                List.of("failed", "passed"),
                endings("srfi13.string-pad.pads-left", KnownFailures.parse("list", "typo")));
    }

    @Test
    void aListThatCannotBeReadIsNamed() {
        Exception refusal =
                assertThrows(UncheckedIOException.class, () -> KnownFailures.read(folder.resolve("absent")));

        assertTrue(refusal.getMessage().endsWith("absent: no such file"), refusal.getMessage());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-32BE"})
    void aListMayBeInAnyUnicodeEncoding(String encoding) throws IOException {
        Path list = Files.writeString(
                folder.resolve("known"), "# Why.\r\n\r\nsrfi135.text?.*\u00A0", Charset.forName(encoding));

        assertEquals(List.of("aborted"), endings("srfi135.text?.not-a-string", KnownFailures.read(list)));
    }

    private static List<String> endings(String glob, KnownFailures known) {
        BackendTck door = new BackendTck() {
            @Override
            protected Backend backend() {
                return FAULTY;
            }

            @Override
            protected Tck tck() {
                return Tck.standard().withRules(glob).withKnownFailures(known);
            }
        };
        return door.rules().map(TckJunitDoorTest::ending).toList();
    }

    private static String ending(DynamicTest test) {
        try {
            test.getExecutable().execute();
            return "passed";
        } catch (Throwable thrown) {
            return thrown instanceof TestAbortedException ? "aborted" : "failed";
        }
    }
}

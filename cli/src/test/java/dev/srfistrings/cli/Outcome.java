package dev.srfistrings.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.function.ToIntBiFunction;

/** What a command printed and returned. */
public record Outcome(int exitCode, String out, String err) {
    /** Runs {@code srfi-strings} in this JVM; paths and numbers may be passed as they are. */
    public static Outcome run(Object... args) {
        return capture((out, err) -> Main.run(out, err, strings(args)));
    }

    /** Runs a picocli command of the test's own, with the real error handling. */
    public static Outcome runCommand(Object command, Object... args) {
        return capture((out, err) -> Main.run(command, out, err, strings(args)));
    }

    /** Asserts exit 2, no results, and one line of error that has each of these parts. */
    public void assertRefused(String... parts) {
        assertEquals(2, exitCode, this::toString);
        assertEquals("", out);
        assertEquals(1, err.lines().count(), err);
        for (String part : parts) {
            assertTrue(err.contains(part), () -> "no '" + part + "' in: " + err);
        }
    }

    private static Outcome capture(ToIntBiFunction<PrintWriter, PrintWriter> command) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = command.applyAsInt(new PrintWriter(out), new PrintWriter(err));
        return new Outcome(exitCode, out.toString(), err.toString());
    }

    private static String[] strings(Object[] args) {
        return Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    }
}

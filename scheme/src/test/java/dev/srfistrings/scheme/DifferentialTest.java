package dev.srfistrings.scheme;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.srfistrings.api.Backend;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Random programs print what they print in Guile, whose interpreter also evaluates operands from left to right.
 * {@code -Ddifferential.programs=N} runs more.
 */
@Tag("slow")
class DifferentialTest {
    private static final int PROGRAMS = Integer.getInteger("differential.programs", 400);
    private static final List<String> BACKENDS = List.of("array", "rope", "utf8");

    /** A module lasts as long as its process, and many make Guile slow. */
    private static final int PROGRAMS_IN_A_PROCESS = 200;

    private static final int PATIENCE_SECONDS = Integer.getInteger("differential.patience", 120);

    /** Guile's {@code load} stays in a library that the file defines, and its {@code eval} loses the module at a jump. */
    private static final String LOAD_EACH = """
            (for-each (lambda (file)
                        (let ((module (make-fresh-user-module)) (port (open-input-file file)))
                          (do ((form (read port) (read port))) ((eof-object? form) (close-port port))
                            (set-current-module module)
                            (primitive-eval form))))
                      (cdr (command-line)))
            """;

    @TempDir
    Path folder;

    @Test
    void runAgreesWithGuile() throws Exception {
        for (int first = 0; first < PROGRAMS; first += PROGRAMS_IN_A_PROCESS) {
            List<Integer> seeds = IntStream.range(first, Math.min(PROGRAMS, first + PROGRAMS_IN_A_PROCESS))
                    .boxed()
                    .toList();
            List<String> expected = inGuile(seeds);
            assertAll(IntStream.range(0, seeds.size())
                    .mapToObj(index -> () -> assertPrints(seeds.get(index), expected.get(index))));
        }
    }

    private static void assertPrints(int seed, String line) {
        String source = RandomProgram.of(seed);
        Backend backend = Backend.named(BACKENDS.get(seed % BACKENDS.size()));

        Supplier<Run> running =
                () -> Run.of(backend, "srfi-140", new Program("seed-" + seed, source, List.of(), false), "");

        Run run = seed % 2 == 0 ? running.get() : Run.fused(running);

        assertEquals(new Run(0, line + "\n", ""), run, source);
    }

    private List<String> inGuile(List<Integer> seeds) throws Exception {
        Path loader = Files.writeString(folder.resolve("load-each.scm"), LOAD_EACH);
        List<String> command = new ArrayList<>(List.of("guile", "--no-auto-compile", "--r7rs", loader.toString()));
        for (int seed : seeds) {
            command.add(Files.writeString(folder.resolve(seed + ".scm"), RandomProgram.of(seed))
                    .toString());
        }
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder guile =
                new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        guile.environment().put("LC_ALL", "C.UTF-8");

        Process process = start(guile);
        boolean hasEnded = process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
        int status = process.destroyForcibly().waitFor();

        String batch = "the seeds from " + seeds.get(0);
        assertTrue(hasEnded, "Guile did not finish " + batch + " in " + PATIENCE_SECONDS + " s");
        assertEquals(
                0,
                status,
                "Guile failed on " + batch + ": " + Files.readString(err).replaceAll("(?m)^WARNING.*\n", ""));
        List<String> lines = Files.readAllLines(out);
        assertEquals(seeds.size(), lines.size(), "Guile should print a line for each of " + batch);
        return lines;
    }

    private static Process start(ProcessBuilder guile) {
        try {
            return guile.start();
        } catch (IOException missing) {
            assumeTrue("true".equals(System.getenv("CI")), "Guile is not installed");
            throw new AssertionError("CI must install Guile, which this test compares with", missing);
        }
    }
}

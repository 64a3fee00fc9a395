package dev.srfistrings.scheme;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.api.Backend;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

    private static final String LOAD_EACH = """
            (for-each (lambda (file)
                        (let ((module (make-fresh-user-module)) (port (open-input-file file)))
                          (do ((form (read port) (read port))) ((eof-object? form) (close-port port))
                            (eval form module))))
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

        Run run = Run.of(backend, "srfi-140", new Program("seed-" + seed, source, List.of(), false), "");

        assertEquals(new Run(0, line + "\n", ""), run, source);
    }

    private List<String> inGuile(List<Integer> seeds) throws Exception {
        List<String> command = new ArrayList<>(List.of("guile", "--no-auto-compile", "--r7rs", "-c", LOAD_EACH));
        for (int seed : seeds) {
            command.add(Files.writeString(folder.resolve(seed + ".scm"), RandomProgram.of(seed))
                    .toString());
        }
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder guile =
                new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        guile.environment().put("LC_ALL", "C.UTF-8");

        int status = guile.start().waitFor();

        assertEquals(0, status, Files.readString(err).replaceAll("(?m)^WARNING.*\n", ""));
        return Files.readAllLines(out);
    }
}

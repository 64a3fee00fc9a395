package dev.srfistrings.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Growth;
import dev.srfistrings.bridge.config.Installation;
import dev.srfistrings.bridge.costs.SchemeCostRun;
import dev.srfistrings.results.CostResult;
import dev.srfistrings.results.Environment;
import dev.srfistrings.results.Meter;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.SweepResult;
import dev.srfistrings.results.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Costs that are planted in Guile. The exact classes are asserted of counts, and of a clock only that it is not wrong. */
@Tag("slow")
class SchemeCostsTest {
    private static final String REF = "(define whole string-ref) (define (string-ref s i) %s (whole s i))";
    private static final String WALK = "(string-count s #\\a 0 i)";
    private static final String QUADRATIC_JOIN =
            "(define (string-join all) (let loop ((all all) (s \"\")) (if (null? all) s (loop (cdr all) (string-append s (car all))))))";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            #f                                                  | CONSTANT | false
            (let loop ((i i)) (if (< 0 i) (loop (quotient i 2)))) | LOG      | true
            (string-count s #\\a 0 i)                             | LINEAR   | true
            """)
    void instructionsTellEachClassOfRead(String work, Growth growth, boolean fails) throws IOException {
        requireValgrind();
        SpoiltScheme guile = SpoiltScheme.guile(folder, "srfi-140", REF.formatted(work));
        SchemeCostRun run = guile.measure(true, "ref-random");

        CostResult row = cost(run, "ref-random");
        assertEquals(growth, row.measured(), row::toString);
        assertEquals(Meter.INSTRUCTIONS, row.meter());
        assertEquals(fails, run.failed());
    }

    @Test
    void instructionsFindAQuadraticProcedure() throws IOException {
        requireValgrind();
        SpoiltScheme guile = SpoiltScheme.guile(folder, "srfi-13", QUADRATIC_JOIN);
        SchemeCostRun run = guile.measure(true, "string-join", "string-concatenate");

        SweepResult join = swept(run, "string-join");
        assertEquals(Verdict.EXCEEDS, join.verdict(), join::toString);
        assertEquals(Verdict.HOLDS, swept(run, "string-concatenate").verdict());
    }

    @Test
    void theClockGivesNoWrongVerdictAndNamesItself() throws IOException {
        SpoiltScheme guile = SpoiltScheme.guile(folder, "srfi-140", REF.formatted(WALK));
        SchemeCostRun run = guile.measure(false, "ref-random", "length");

        assertNotEquals(Verdict.HOLDS, cost(run, "ref-random").verdict());
        assertNotEquals(Verdict.EXCEEDS, cost(run, "length").verdict());
        assertTrue(guile.printed.get(0).contains("cannot tell O(log n) from O(1)"), guile.printed::toString);
    }

    @Test
    void aCallThatRaisesOrCrashesIsInconclusiveAndTheRunGoesOn() throws IOException {
        SpoiltScheme guile = SpoiltScheme.guile(
                folder,
                "srfi-13",
                "(define (string-pad . all) (primitive-exit 7)) (define (string-take . all) (error 'no))");
        SchemeCostRun run = guile.measure(false, "string-pad", "string-take", "string-trim");

        assertTrue(swept(run, "string-pad").reason().contains("status 7"));
        assertEquals(Verdict.INCONCLUSIVE, swept(run, "string-take").verdict());
        assertTrue(swept(run, "string-trim").reason().contains("ns a call"));
    }

    @Test
    void stringsThatAreSlowToMakeEndTheClimbAndKeepItsReadings() throws IOException {
        SpoiltScheme guile = SpoiltScheme.guile(folder, "srfi-140", "")
                .withHook(
                        "literal",
                        "(lambda (all) (if (< 4000 (length all)) (sleep (if (< 5000 (length all)) 99 2))) (tck-literal all))");

        CostResult row = cost(guile.measure(false, "length"), "length");

        assertEquals(3, row.steps().size(), row::toString);
    }

    private static CostResult cost(SchemeCostRun run, String operation) {
        return run.addTo(Results.of(Environment.UNKNOWN)).costs().stream()
                .filter(row -> row.operation().equals(operation))
                .findAny()
                .orElseThrow();
    }

    private static SweepResult swept(SchemeCostRun run, String procedure) {
        return run.addTo(Results.of(Environment.UNKNOWN)).sweep().stream()
                .filter(row -> row.procedure().equals(procedure))
                .findAny()
                .orElseThrow();
    }

    private static void requireValgrind() {
        if (!Installation.has("valgrind")) {
            InstalledSchemes.skip("valgrind");
        }
    }
}

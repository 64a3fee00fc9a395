package dev.srfistrings.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.srfistrings.bridge.config.Installation;
import java.io.IOException;
import java.nio.file.Files;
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
            #f                                                  | constant | 0
            (let loop ((i i)) (if (< 0 i) (loop (quotient i 2)))) | log      | 1
            (string-count s #\\a 0 i)                             | linear   | 1
            """)
    void instructionsTellEachClassOfRead(String work, String growth, int exitCode) throws IOException {
        requireValgrind();
        SpoiltScheme guile = SpoiltScheme.guile(folder, "srfi-140", REF.formatted(work));
        Outcome outcome = guile.run("costs", "--exact", "--operation", "ref-random");

        JsonNode row = guile.row("costs", "operation", "ref-random");
        assertEquals(growth, row.get("measured").asText(), row::toString);
        assertEquals("instructions", row.get("meter").asText());
        assertEquals(exitCode, outcome.exitCode(), outcome::toString);
    }

    @Test
    void instructionsFindAQuadraticProcedure() throws IOException {
        requireValgrind();
        SpoiltScheme guile = SpoiltScheme.guile(folder, "srfi-13", QUADRATIC_JOIN);
        guile.run("costs", "--exact", "--operation", "string-join", "--operation", "string-concatenate");

        assertEquals("exceeds", verdict(guile.row("sweep", "procedure", "string-join")));
        assertEquals("holds", verdict(guile.row("sweep", "procedure", "string-concatenate")));
    }

    @Test
    void theClockGivesNoWrongVerdictAndNamesItself() throws IOException {
        SpoiltScheme guile = SpoiltScheme.guile(folder, "srfi-140", REF.formatted(WALK));
        Outcome outcome = guile.run("costs", "--operation", "ref-random", "--operation", "length");

        assertNotEquals("holds", verdict(guile.row("costs", "operation", "ref-random")));
        assertNotEquals("exceeds", verdict(guile.row("costs", "operation", "length")));
        assertTrue(outcome.out().contains("cannot tell O(log n) from O(1)"), outcome::toString);
    }

    @Test
    void aCallThatRaisesOrCrashesIsInconclusiveAndTheRunGoesOn() throws IOException {
        SpoiltScheme guile = SpoiltScheme.guile(
                folder,
                "srfi-13",
                "(define (string-pad . all) (primitive-exit 7)) (define (string-take . all) (error 'no))");
        guile.run("costs", "--operation", "string-pad", "--operation", "string-take", "--operation", "string-trim");

        assertTrue(guile.row("sweep", "procedure", "string-pad")
                .get("reason")
                .asText()
                .contains("status 7"));
        assertEquals("inconclusive", verdict(guile.row("sweep", "procedure", "string-take")));
        assertTrue(guile.row("sweep", "procedure", "string-trim")
                .get("reason")
                .asText()
                .contains("ns a call"));
    }

    @Test
    void theReportShowsRulesAndCostsOfOneScheme() throws IOException {
        SpoiltScheme guile = SpoiltScheme.guile(folder, "srfi-13", "(define (string-pad . all) \"<b>\")");
        guile.run("tck", "--rule", "srfi13.string-pad.pads-left");
        Path rules = Files.move(folder.resolve("results.json"), folder.resolve("rules.json"));
        guile.run("costs", "--operation", "length");
        Outcome.run(
                "report", "--from", rules, "--from", folder.resolve("results.json"), "--out", folder.resolve("page"));

        String page = Files.readString(folder.resolve("page/index.html"));
        assertTrue(
                page.contains("1 wrong of 1")
                        && page.contains("; is: \"&lt;b&gt;\"")
                        && page.contains("Costs of srfi-13"),
                page);
    }

    private static String verdict(JsonNode row) {
        return row.get("verdict").asText();
    }

    private static void requireValgrind() {
        if (!Installation.has("valgrind")) {
            InstalledSchemes.skip("valgrind");
        }
    }
}

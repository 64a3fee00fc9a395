package dev.srfistrings.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.reports.bugs.BugReport;
import dev.srfistrings.results.Replay;
import dev.srfistrings.results.RuleResult;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A Scheme is blamed for what it does wrong, and told of all that was not judged. */
@Tag("slow")
class SchemeBlameTest {
    private static final String REMOVE = "(define (remove! name) (module-remove! the-root-module name))";

    @TempDir
    Path folder;

    @Test
    void aMissingBuilderSkipsNoRuleOfAnotherProcedure() throws IOException {
        SpoiltScheme guile = spoilt(REMOVE + "(for-each remove! '(string-set! make-list string-pad-right))");
        Judged outcome = guile.judge("srfi13.string-pad*.value");

        assertEquals("pass", outcome.status("srfi13.string-pad.value"));
        assertTrue(
                outcome.summary().contains("1 rule: there is no such procedure (string-pad-right)"), outcome::toString);
    }

    @Test
    void aFaultOfAnotherProcedureInTheCallIsNamedAndNotBlamed() throws IOException {
        SpoiltScheme guile = spoilt("(define (list->string chars) \"?\")");
        Judged outcome = guile.judge("srfi13.string-hash.by-characters");

        assertEquals("unsupported", outcome.status("srfi13.string-hash.by-characters"));
        assertTrue(outcome.summary().contains("cannot be judged while (list->string (list"), outcome::toString);
    }

    @Test
    void harmFromAnotherRuleIsReportedApart() throws IOException {
        SpoiltScheme guile = spoilt("""
                (define harmed #f) (define left string-pad) (define right string-pad-right)
                (define (string-pad-right . all) (set! harmed #t) (apply right all))
                (define (string-pad . all) (if harmed "?" (apply left all)))""");
        Judged outcome = guile.judge("srfi13.string-pad*.value");

        assertFalse(outcome.failed(), outcome::toString);
        assertTrue(outcome.summary().contains("UNCONFIRMED guile srfi13.string-pad"), outcome::toString);
        assertEquals(
                1,
                outcome.results().conformance().stream()
                        .filter(row -> row.replay() == Replay.UNCONFIRMED)
                        .count());
    }

    @Test
    void aFaultThatNeedsTheRulesEarlierCallsFailsButIsNoBugReport() throws IOException {
        SpoiltScheme guile = spoilt("""
                (define calls 0) (define whole string-pad)
                (define (string-pad . all) (set! calls (+ calls 1)) (if (< 20 calls) "?" (apply whole all)))""");
        Judged outcome = guile.judge("srfi13.string-pad.value");

        assertTrue(outcome.failed(), outcome::toString);
        assertTrue(outcome.summary().contains("FAIL AFTER EARLIER CALLS guile"), outcome::toString);
        assertTrue(BugReport.of(outcome.results()).contains("no confirmed failure"));
    }

    @Test
    void aConfirmedFailureIsWrittenAsTextThatNoSchemeCanBreakOutOf() throws IOException {
        Judged outcome = spoilt("(define (string-pad . all) \"```\")").judge("srfi13.string-pad.pads-left");

        String report = BugReport.of(outcome.results());
        assertTrue(report.contains("### `string-pad`"), report);
        assertTrue(report.matches("(?s).*\n````scheme\n\\(string-pad .*; is: +\"```\"\n````\n"), report);
    }

    @Test
    void aShouldIsNoPlainFailure() throws IOException {
        Judged outcome = spoilt("(define (string-unfold . all) (error 'too-deep))")
                .judge("srfi13.string-unfold.million-characters");

        assertTrue(
                outcome.summary().contains("SHOULD guile srfi13.string-unfold.million-characters"), outcome::toString);
        assertFalse(outcome.summary().contains("FAIL"), outcome::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (< 65535 n) | no character above U+FFFF
            (< 255 n)   | no character above U+00FF
            (< 127 n)   | no character above U+007F
            (= 0 n)     | cannot hold NUL
            """)
    void aLimitIsShownAndFaultsWithinItAreStillFound(String isBeyond, String limit) throws IOException {
        SpoiltScheme guile = spoilt(
                        "(define whole string-pad-right) (define (string-pad-right s . more) (apply whole (string-reverse s) more))")
                .withHook(
                        "literal",
                        "(lambda (all) (list->string (map (lambda (n) (if " + isBeyond
                                + " (error n) (integer->char n))) all)))");
        Judged outcome = guile.judge("srfi13.string-pad*.value");

        assertTrue(outcome.summary().contains(limit), outcome::toString);
        assertEquals("pass", outcome.status("srfi13.string-pad.value"));
        RuleResult wrong = outcome.row("srfi13.string-pad-right.value");
        assertEquals(Replay.CONFIRMED, wrong.replay());
        assertFalse(wrong.actual().contains("error"), wrong::toString);
    }

    private SpoiltScheme spoilt(String source) throws IOException {
        return SpoiltScheme.guile(folder, "srfi-13", source);
    }
}

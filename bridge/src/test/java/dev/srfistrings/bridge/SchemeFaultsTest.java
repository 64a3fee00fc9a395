package dev.srfistrings.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.conformance.Tck;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Schemes that misbehave: each is a Guile with one procedure spoilt. */
@Tag("slow")
class SchemeFaultsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (primitive-exit 7)                  | the Scheme ended with status 7
            (let loop () (loop))                | no answer in
            (let loop () (display blah) (loop)) | the Scheme wrote over 32 MB
            (values 1 2)                        | (values 1 2)
            (current-input-port)                | #<input
            """)
    void aFaultCostsOneRule(String body, String report) throws IOException {
        Judged rows = judge(
                "(define blah (make-string 9999 #\\x)) (define whole string-pad)"
                        + " (define (string-pad s . more) (if (equal? s \"same\") " + body + " (apply whole s more)))",
                "srfi13.string-pad.*-left",
                // Only the hang waits for its limit. A flood needs time to reach 32 MB on a busy machine.
                report.startsWith("no answer") ? Duration.ofSeconds(3) : Duration.ofMinutes(1));

        String actual = rows.row("srfi13.string-pad.pads-left").actual();
        assertTrue(actual.startsWith(report), actual);
        assertEquals("pass", rows.status("srfi13.string-pad.truncates-left"));
        assertFalse(ProcessHandle.current()
                .descendants()
                .anyMatch(child -> child.info().commandLine().orElse("").contains("guile")));
    }

    @Test
    void strayOutputIsNoAnswer() throws IOException {
        Judged rows = judge(
                "(define whole string-pad) (define (string-pad . all)"
                        + " (display \"\\nanswer 1 value t\\nλ\") (display 'noise (current-error-port)) (apply whole all))",
                "srfi13.string-pad.value");
        assertEquals("pass", rows.status("srfi13.string-pad.value"));
    }

    @Test
    void aMissingProcedureIsUnsupportedEvenWhereAnErrorIsDemanded() throws IOException {
        Judged rows = judge("", "srfi13.check-substring-spec.*");
        assertEquals("unsupported", rows.status("srfi13.check-substring-spec.signals"));
    }

    @Test
    void aMissingOptionalArgumentFailsTheValueRuleAlone() throws IOException {
        Judged rows =
                judge("(define whole string-reverse) (define (string-reverse s) (whole s))", "srfi13.string-reverse.*");
        assertEquals(
                "(string-reverse \"\" 0)",
                rows.row("srfi13.string-reverse.value").call());
        assertEquals("pass", rows.status("srfi13.string-reverse.fresh-result"));
        assertEquals("unsupported", rows.status("srfi13.string-reverse.foreign-arguments"));
    }

    @Test
    void aWrongHelperIsNotBlamedOnItsCaller() throws IOException {
        Judged rows = judge("(define (substring/shared . all) \"?\")", "srfi13.string-pad.value");
        assertEquals("pass", rows.status("srfi13.string-pad.value"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            xsubstring    | (substring/read-only made 0)                  | pass
            xsubstring    | (if (equal? made (car all)) (car all) made)   | fail
            string-append | (substring/read-only made 0)                  | fail
            """)
    void aResultMayBeImmutableUnlessItIsNewlyAllocated(String procedure, String result, String status)
            throws IOException {
        String rule = "srfi13." + procedure + ".own-storage";
        String spoiler = "(define whole " + procedure + ") (define (" + procedure + " . all)"
                + " (let ((made (apply whole all))) " + result + "))";
        assertEquals(status, judge(spoiler, rule).status(rule));
    }

    @Test
    void aHashWithNoBoundMayBeNegative() throws IOException {
        String rule = "srfi13.string-hash.zero-bound";
        assertEquals("pass", judge("(define (string-hash . all) -1)", rule).status(rule));
    }

    @Test
    void aCommentInTheImportsHidesNothingThatFollowsIt() throws IOException {
        String rule = "srfi13.string-pad.pads-left";
        String message =
                judge("; spoilt\n(define (string-pad . all) 1)", rule).row(rule).message();
        assertTrue(message.contains("after ; spoilt\n            (define (string-pad . all) 1)\n"), message);
    }

    private Judged judge(String spoiler, String glob) throws IOException {
        return judge(spoiler, glob, Duration.ofMinutes(1));
    }

    private Judged judge(String spoiler, String glob, Duration timeout) throws IOException {
        return Judged.of(
                SpoiltScheme.guile(folder, "srfi-13", spoiler).read(),
                Tck.standard().withRules(glob).withTimeout(timeout));
    }
}

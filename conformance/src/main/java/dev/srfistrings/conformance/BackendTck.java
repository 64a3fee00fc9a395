package dev.srfistrings.conformance;

import dev.srfistrings.api.Backend;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The TCK as JUnit tests, one for each rule. An unsupported rule or a known failure is aborted, not passed.
 *
 * <pre>{@code
 * class MyBackendTest extends BackendTck {
 *     protected Backend backend() {
 *         return new MyBackend();
 *     }
 * }
 * }</pre>
 */
public abstract class BackendTck {
    /** Returns the backend to judge. */
    protected abstract Backend backend();

    /** Returns the rules to run. The system property {@code tck.seed} sets the seed, and {@code tck.rule} a glob. */
    protected Tck tck() {
        return Tck.standard()
                .withSeed(Long.getLong("tck.seed", Tck.DEFAULT_SEED))
                .withRules(System.getProperty("tck.rule", "*"));
    }

    /** Returns the tests. */
    @TestFactory
    public final Stream<DynamicTest> rules() {
        Tck tck = tck();
        Assertions.assertFalse(tck.rules().isEmpty(), "the selection matches no rule");
        Function<Rule, Verdict> judge = tck.judge(backend(), Backend.all());
        Stream<DynamicTest> stale = tck.knownFailures().staleEntries().stream()
                .map(complaint -> DynamicTest.dynamicTest(
                        complaint, URI.create("tck:known-failures"), () -> Assertions.fail(complaint)));
        return Stream.concat(
                stale,
                tck.rules().stream()
                        .map(rule ->
                                DynamicTest.dynamicTest(rule.id(), sourceOf(rule), () -> report(judge.apply(rule)))));
    }

    /** Surefire names a test by its position in {@link #rules} unless it has a source of its own. */
    private static URI sourceOf(Rule rule) {
        return URI.create("tck:" + URLEncoder.encode(rule.id(), StandardCharsets.UTF_8));
    }

    private static void report(Verdict verdict) {
        if (verdict.status().failsTheRun()) {
            Assertions.fail(verdict.message());
        }
        if (verdict.status() != Verdict.Status.PASS) {
            String outcome = verdict.status() == Verdict.Status.KNOWN_FAILURE ? "known failure: " : "unsupported: ";
            Assumptions.abort(outcome + verdict.message());
        }
    }
}

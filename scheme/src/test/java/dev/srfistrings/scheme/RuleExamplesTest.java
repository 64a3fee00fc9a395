package dev.srfistrings.scheme;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.rules.Catalog;
import dev.srfistrings.conformance.rules.Check;
import dev.srfistrings.conformance.rules.Examples;
import dev.srfistrings.conformance.scheme.Parser;
import dev.srfistrings.conformance.scheme.Printer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** A call that the TCK prints can be pasted into {@code run}, and gives the value that the TCK expects. */
class RuleExamplesTest {
    static final List<String> LIBRARIES = Tck.LIBRARIES;

    private static final String RAISED = "raised: ";
    private static final String PRELUDE = """
            (define (show-outcome thunk)
              (guard (condition (#t (display "%s") (write condition)))
                (write (thunk)))
              (newline))
            """.formatted(RAISED);

    @ParameterizedTest
    @FieldSource("LIBRARIES")
    void everyExampleGivesItsValue(String library) {
        List<Check> checks = Catalog.all().entrySet().stream()
                .filter(rule -> rule.getKey().library().equals(library))
                .flatMap(rule -> rule.getValue() instanceof Examples examples ? examples.checks().stream() : null)
                .toList();
        assertFalse(checks.isEmpty());

        Run run = Run.of(
                library,
                checks.stream()
                        .map(check -> "(show-outcome (lambda () " + source(check) + "))")
                        .collect(joining("\n", PRELUDE, "")));

        List<String> outcomes = run.out().lines().toList();
        assertEquals("", run.err(), () -> source(checks.get(outcomes.size())));
        assertEquals(checks.size(), outcomes.size());
        assertAll(IntStream.range(0, checks.size())
                .mapToObj(index -> () -> assertGives(checks.get(index), outcomes.get(index))));
    }

    private static void assertGives(Check check, String outcome) {
        // A name that is missing would also raise, and pass for the error that a rule asks for.
        boolean holds = outcome.startsWith(RAISED)
                ? check.accepted().isEmpty() && !outcome.contains("unbound variable")
                : !outcome.startsWith("#<") && check.accepted().contains(Parser.parse(outcome));
        assertTrue(holds, () -> source(check) + " gave " + outcome + ", not one of " + Printer.brief(check.accepted()));
    }

    private static String source(Check check) {
        return Printer.print(check.expression());
    }
}

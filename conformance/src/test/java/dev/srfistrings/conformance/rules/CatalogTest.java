package dev.srfistrings.conformance.rules;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Draw;
import dev.srfistrings.conformance.model.Model;
import dev.srfistrings.conformance.scheme.Parser;
import dev.srfistrings.conformance.scheme.Printer;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.inventory.Entry;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class CatalogTest {
    /** The examples come from the specs and the model from our reading of them, so each checks the other. */
    @TestFactory
    Stream<DynamicTest> theModelAgreesWithEveryExample() {
        return Catalog.all().entrySet().stream()
                .filter(rule -> rule.getValue() instanceof Examples)
                .map(rule -> DynamicTest.dynamicTest(
                        rule.getKey().id(),
                        () -> ((Examples) rule.getValue())
                                .checks()
                                .forEach(check -> assertAgrees(rule.getKey(), check))));
    }

    private static void assertAgrees(Rule rule, Check check) {
        Model.Answer answer = new Model(check.edition()).answer(check.expression());
        String context = Printer.print(check.expression()) + " gave " + Printer.brief(answer.datum());
        if (check.accepted().isEmpty()) {
            boolean mayBeSilent = rule.strength() == Rule.Strength.STRICT && answer.demand() == Model.Demand.ERRONEOUS;
            assertTrue(mayBeSilent || answer.demand() == Model.Demand.SIGNAL, context);
            return;
        }
        assertTrue(check.accepted().contains(answer.datum()), context);
        boolean allowsChoices = check.accepted().size() > 1 || check.accepted().equals(List.of(true));
        assertTrue(answer.demand() == Model.Demand.VALUE || allowsChoices, "demands a free choice: " + context);
        assertEquals(check.expression(), Parser.parse(Printer.print(check.expression())));
    }

    @Test
    void idsAreUniqueAndCoverEveryProcedure() {
        Set<Rule> rules = Catalog.all().keySet();

        assertEquals(rules.size(), rules.stream().map(Rule::id).distinct().count());
        assertEquals(
                322,
                rules.stream()
                        .filter(rule -> rule.library().startsWith("srfi"))
                        .map(rule -> List.of(rule.library(), rule.procedure()))
                        .distinct()
                        .count());
    }

    @Test
    void refusesToLoadIfAProcedureHasNoRule() {
        IllegalStateException refusal = assertThrows(
                IllegalStateException.class,
                () -> Catalog.read(file -> file.equals("shared/char-unfolding") ? "" : Catalog.resource(file)));

        assertEquals(
                "srfi-13 has procedures without a rule: [string-unfold, string-unfold-right]", refusal.getMessage());
    }

    @Test
    void generatedCallsHaveEveryArityAndReadBackAsTheyPrint() {
        Map<Rule, Trial> all = Catalog.all();
        Rule rule = all.keySet().stream()
                .filter(candidate -> candidate.id().equals("srfi130.string-split.value"))
                .findAny()
                .orElseThrow();
        Entry entry = Edition.SRFI_130.library().entries().stream()
                .filter(candidate -> candidate.name().equals(rule.procedure()))
                .findAny()
                .orElseThrow();
        Random random = new Random(1);
        List<Call> calls = Stream.generate(() -> Draw.next(random).value())
                .limit(120)
                .map(((Property) all.get(rule)).calls())
                .toList();

        assertEquals(
                IntStream.rangeClosed(entry.minArity(), entry.maxArity())
                        .boxed()
                        .collect(toSet()),
                calls.stream().map(Call::argumentCount).collect(toSet()));
        calls.forEach(call -> assertEquals(call.expression(), Parser.parse(Printer.print(call.expression()))));
    }
}

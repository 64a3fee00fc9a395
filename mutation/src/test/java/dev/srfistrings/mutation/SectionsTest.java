package dev.srfistrings.mutation;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.srfistrings.api.Backend;
import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.Verdict;
import dev.srfistrings.rope.SmallNodes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The strict TCK as one test for each section of a spec. PIT starts JUnit afresh for every test and mutant, which
 * takes longer than most rules do. The two heavy points of each procedure are left out, or a run would take hours. The property {@code mutation.rules} lists what to run, as {@code backend:glob}.
 */
class SectionsTest {
    private static final Tck TCK = Tck.standard().withStrict(true);

    private static final List<DynamicTest> TESTS = Stream.of(
                    System.getProperty("mutation.rules").split(",", -1))
            .map(selection -> selection.split(":", -1))
            .flatMap(parts -> sectionsOf(parts[0], parts[1]))
            .toList();

    @TestFactory
    List<DynamicTest> sections() {
        return TESTS;
    }

    private static Stream<DynamicTest> sectionsOf(String backend, String glob) {
        return TCK.withRules(glob).rules().stream()
                .filter(rule -> !rule.id().endsWith(".sizes") && !rule.id().endsWith(".characters"))
                .collect(groupingBy(rule -> rule.library() + " " + rule.section(), LinkedHashMap::new, toList()))
                .entrySet()
                .stream()
                .map(section -> dynamicTest(backend + " " + section.getKey(), () -> run(backend, section.getValue())));
    }

    private static void run(String name, List<Rule> rules) {
        Backend backend = name.equals("small-rope") ? SmallNodes.backend() : Backend.named(name);
        rules.stream()
                .map(TCK.judge(backend, Backend.all()))
                .forEach(verdict -> assertEquals(Verdict.Status.PASS, verdict.status(), verdict::message));
    }
}

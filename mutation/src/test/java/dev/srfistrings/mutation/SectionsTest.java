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
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The strict TCK as one test for each section of a spec. PIT starts JUnit afresh for every test and mutant, which
 * takes longer than most rules do.
 */
class SectionsTest {
    private static final Tck TCK =
            Tck.standard().withStrict(true).withLibraries(List.of("srfi-13", "srfi-130", "srfi-135", "srfi-140"));

    private static final Map<String, List<Rule>> SECTIONS = TCK.rules().stream()
            .collect(groupingBy(rule -> rule.library() + " " + rule.section(), LinkedHashMap::new, toList()));

    @TestFactory
    Stream<DynamicTest> sections() {
        return Stream.of(System.getProperty("mutation.backends").split(",", -1))
                .flatMap(name -> SECTIONS.entrySet().stream()
                        .map(section ->
                                dynamicTest(name + " " + section.getKey(), () -> run(name, section.getValue()))));
    }

    private static void run(String name, List<Rule> rules) {
        Backend backend = name.equals("small-rope") ? SmallNodes.backend() : Backend.named(name);
        rules.stream()
                .map(TCK.judge(backend, Backend.all()))
                .forEach(verdict -> assertEquals(Verdict.Status.PASS, verdict.status(), verdict::message));
    }
}

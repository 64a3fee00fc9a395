package dev.srfistrings.bench;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.bench.inputs.Edit;
import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.inputs.TraceInput;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReportPlansTest {
    @ParameterizedTest
    @EnumSource(Profile.class)
    void coversEveryOperationAndSetsEachBackendBesideTheJdk(Profile profile) {
        List<Case> cases =
                ReportPlans.report(profile, List.of("mine"), List.of()).cases();

        assertEquals(
                profile == Profile.FULL
                        ? EnumSet.allOf(Operation.class)
                        : EnumSet.complementOf(EnumSet.of(Operation.CONTAINS_PERIODIC)),
                cases.stream().map(Case::operation).collect(toSet()));
        assertEquals(workOf("jdk", cases), workOf("mine", cases));
    }

    @Test
    void aPlanForOwnDataMeasuresNothingElse() {
        Plan plan = ReportPlans.ownData(
                List.of("mine"),
                List.of(
                        new TextInput("book", "word ".repeat(99)),
                        new TraceInput("keys", "", List.of(new Edit(0, 0, "a")))));

        assertEquals(
                Set.of("book 495", "book 16", "keys 1"),
                plan.cases().stream()
                        .map(work -> work.input().name() + " " + work.input().size())
                        .collect(toSet()));
        assertEquals(
                Set.of(Operation.SCAN),
                plan.only(Set.of("scan")).cases().stream().map(Case::operation).collect(toSet()));
    }

    private static Set<List<?>> workOf(String subject, List<Case> cases) {
        return cases.stream()
                .filter(work -> work.subject().equals(subject))
                .<List<?>>map(work -> List.of(work.operation(), work.input()))
                .collect(toSet());
    }
}

package dev.srfistrings.bench.plan;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
    void hasTheProgramsAndEverydayWorkAndSetsEachBackendBesideThePeers(Profile profile) {
        List<Case> cases =
                ReportPlans.report(profile, List.of("mine"), List.of()).cases();
        Set<Operation> operations = cases.stream().map(Case::operation).collect(toSet());

        assertTrue(operations.containsAll(Operation.Family.PROGRAM.operations()));
        assertTrue(operations.containsAll(Operation.Family.EVERYDAY.operations()));
        assertEquals(profile == Profile.FULL, operations.equals(EnumSet.allOf(Operation.class)));
        for (String peer : List.of("jdk", "kawa", "truffle", "eclipse")) {
            assertEquals(workOf(peer, cases), workOf("mine", cases));
        }
    }

    @Test
    void adviceOnOwnDataMeasuresNothingElse() {
        Plan plan = ReportPlans.advice(
                List.of("mine"),
                List.of(
                        new TextInput("book", "word ".repeat(99)),
                        new TraceInput("keys", "", List.of(new Edit(0, 0, "a")))));

        assertEquals(
                Set.of("book 495", "keys 1"),
                plan.cases().stream()
                        .map(work -> work.input().name() + " " + work.input().size())
                        .collect(toSet()));
        assertEquals(
                Set.of(Operation.PROGRAM_PARSER),
                plan.only(Set.of("program-parser")).cases().stream()
                        .map(Case::operation)
                        .collect(toSet()));
    }

    @Test
    void withNoTraceTheEditorTypesTheUsersText() {
        Plan plan = ReportPlans.advice(List.of("mine"), List.of(new TextInput("book", "λ😀\n")))
                .only(Set.of("program-editor"));

        assertEquals("mine program-editor book 3", plan.cases().get(0).toString());
    }

    private static Set<List<?>> workOf(String subject, List<Case> cases) {
        return cases.stream()
                .filter(work -> work.subject().equals(subject))
                .<List<?>>map(work -> List.of(work.operation(), work.input()))
                .collect(toSet());
    }
}

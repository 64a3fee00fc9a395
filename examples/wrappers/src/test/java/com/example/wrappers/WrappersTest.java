package com.example.wrappers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Backend;
import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.Verdict;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The kit's ordinary rules reach each class's own code. */
class WrappersTest {
    @Test
    void kawasSearchFailsInEveryLibraryThatHasOne() {
        assertEquals(
                List.of("chibi", "srfi-13", "srfi-130", "srfi-135", "srfi-140"),
                failures(new KawaBackend(), "*-contains.value").stream()
                        .map(Rule::library)
                        .sorted()
                        .toList());
    }

    @Test
    void bifurcanOrdersByLengthFirst() {
        assertEquals(
                List.of("string<?", "textual<?"),
                failures(new BifurcanBackend(), "*<?.value").stream()
                        .map(Rule::procedure)
                        .filter(procedure -> procedure.matches("[a-z]+<."))
                        .sorted()
                        .toList());
        assertTrue(new BifurcanBackend().text("b").compareTo(new BifurcanBackend().text("aa")) < 0);
    }

    @Test
    void truffleGivesTheRightValues() {
        assertEquals(List.of(), failures(new TruffleBackend(), "*.value"));
    }

    private static List<Rule> failures(Backend backend, String glob) {
        Tck tck = Tck.standard().withRules(glob);
        Function<Rule, Verdict> judge = tck.judge(backend, List.of());
        return tck.rules().stream()
                .filter(rule -> judge.apply(rule).status() == Verdict.Status.FAIL)
                .toList();
    }
}

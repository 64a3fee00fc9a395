package com.example.wrappers;

import static org.junit.jupiter.api.Assertions.assertEquals;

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
                failures(new KawaBackend(), "*-contains.special-characters").stream()
                        .map(Rule::library)
                        .sorted()
                        .toList());
    }

    /** SRFI 13 orders by code point. The other two leave the order open, but it has to be one for all strings. */
    @Test
    void bifurcanOrdersByLengthFirst() {
        assertEquals(1, failures(new BifurcanBackend(), "srfi13.string<.value").size());
        assertEquals(
                1,
                failures(new BifurcanBackend(), "srfi135.textual<?.by-characters")
                        .size());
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

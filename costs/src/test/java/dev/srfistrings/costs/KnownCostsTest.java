package dev.srfistrings.costs;

import static dev.srfistrings.api.Growth.CONSTANT;
import static dev.srfistrings.api.Growth.LINEAR;
import static dev.srfistrings.api.Growth.SUPERLINEAR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Growth;
import dev.srfistrings.results.Verdict;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownCostsTest {
    @ParameterizedTest
    @CsvSource({
        "PlainArray,           CONSTANT,  CONSTANT",
        "BinaryTree,           LOG,       LOG",
        "WideTree,             LOG,       LOG",
        "RootBlocks,           SUBLINEAR, SUBLINEAR",
        "OffsetByCodePoints,   LINEAR,    LINEAR",
        "Arraycopy,            LINEAR,    LINEAR",
        "ArraycopyByReference, LINEAR,    LINEAR",
        "ArraycopyByHandle,    LINEAR,    LINEAR",
        "ArraycopyUnreflected, LINEAR,    LINEAR",
        "ArraycopyByReflection, LINEAR,   LINEAR",
        "DearScan,             LINEAR,    LINEAR",
        "Clone,                LINEAR,    LINEAR",
        "LazyIndex,            LINEAR,    CONSTANT",
        "ScanUnlessAscii,      LINEAR,    LINEAR",
        "Strided,              CONSTANT,  CONSTANT",
        "LateLinkage,          CONSTANT,  CONSTANT",
        "BusyNeighbour,        CONSTANT,  CONSTANT",
    })
    @Tag("slow")
    void classesScatteredReads(String backend, Growth worst, Growth amortised) {
        Judged judged = Judged.of(backend, "ref-random");

        judged.assertGrowth("ref-random", worst, amortised);
        judged.assertVerdict("ref-random (worst)", worst == CONSTANT ? Verdict.HOLDS : Verdict.EXCEEDS);
        assertEquals(worst != CONSTANT, judged.worst("ref-random").exceedsRequired());
    }

    @ParameterizedTest
    @CsvSource({"Scan, LINEAR", "LastPosition, CONSTANT"})
    @Tag("slow")
    void tellsReadsInOrderFromScatteredOnes(String backend, Growth inOrder) {
        Judged judged = Judged.of(backend, "length", "ref-");

        judged.assertGrowth("length", CONSTANT, CONSTANT);
        judged.assertGrowth("ref-random", LINEAR, LINEAR);
        judged.assertGrowth("ref-sequential", inOrder, inOrder);
    }

    @Test
    @Tag("slow")
    void countsTheSameWhetherOrNotCodeIsCompiled() {
        Judged compiledEarly = Judged.by(Judged.judge(Duration.ofMinutes(2), "-Xbatch"), "BulkHelpers", "ref-random");
        Judged neverCompiled = Judged.by(
                Judged.judge(
                        Duration.ofMinutes(2),
                        "-XX:CompileCommand=exclude,dev.srfistrings.costs.known.*::*",
                        "-XX:CompileCommand=exclude,java.util.Arrays::*",
                        "-XX:CompileCommand=exclude,jdk.internal.util.*::*"),
                "BulkHelpers",
                "ref-random");

        compiledEarly.assertGrowth("ref-random", CONSTANT, CONSTANT);
        assertEquals(compiledEarly, neverCompiled);
    }

    @Test
    void findsTheShapeThatIsSlow() {
        Judged judged = Judged.of("Chaining", "ref-random");

        judged.assertVerdict("ref-random (worst)", Verdict.EXCEEDS);
        assertEquals("appended, mixed", judged.worst("ref-random").shape());
    }

    @Test
    @Tag("slow")
    void spreadsCopiesOverALongRun() {
        Judged judged = Judged.of("Doubling", "cursor-step", "set", "append-in-place", "edit-random");

        judged.assertGrowth("cursor-step", CONSTANT, CONSTANT);
        judged.assertGrowth("set", LINEAR, CONSTANT);
        judged.assertGrowth("append-in-place", LINEAR, CONSTANT);
        judged.assertGrowth("edit-random", LINEAR, LINEAR);
    }

    @Test
    @Tag("slow")
    void readsMutableStringsAfterAnEdit() {
        String reverse = "srfi-130 string-reverse";
        Judged judged = Judged.of("SlowOnceEdited", "cursor-step", reverse);

        judged.assertGrowth("cursor-step", LINEAR, LINEAR);
        assertTrue(judged.worst("cursor-step").shape().startsWith("live mutable string, "), judged.toString());
        judged.assertVerdict(reverse, Verdict.EXCEEDS);
        Judged.of("Doubling", reverse).assertVerdict(reverse, Verdict.HOLDS);
    }

    @Test
    void findsAFilteredSearchThatOnlyAPeriodicPatternDefeats() {
        Judged judged = Judged.of("Filtering", "contains-adversarial");

        judged.assertGrowth("contains-adversarial", SUPERLINEAR, SUPERLINEAR);
        // The runs of one letter come first, and the survey ends at the first curve that is superlinear.
        assertEquals("fresh, run of λμ", judged.worst("contains-adversarial").shape());
    }

    @Test
    @Tag("slow")
    void seesThatGrowingByAFixedAmountDoesNotAmortise() {
        Judged.of("Creeping", "append-in-place").assertGrowth("append-in-place", LINEAR, LINEAR);
    }

    @Test
    void findsAQuadraticProcedureAndRetainedStorage() {
        Judged judged = Judged.of("Careless", "srfi-135");

        judged.assertVerdict("srfi-135 textual-concatenate", Verdict.EXCEEDS);
        judged.assertVerdict("srfi-135 textual->vector", Verdict.HOLDS);
        judged.assertVerdict("srfi-135 subtext (storage)", Verdict.EXCEEDS);
        judged.assertVerdict("srfi-135 textual-copy (storage)", Verdict.EXCEEDS);
        judged.assertVerdict("srfi-135 textual-take (storage)", Verdict.HOLDS);
    }

    @Test
    void passesCopiesAndFindsANaiveSearch() {
        Judged judged = Judged.of("Careful", "contains", "srfi-135 subtext", "srfi-135 textual-copy");

        judged.assertGrowth("contains", LINEAR, LINEAR);
        judged.assertGrowth("contains-adversarial", SUPERLINEAR, SUPERLINEAR);
        for (String procedure : List.of("subtext", "subtext, repeated", "textual-copy")) {
            judged.assertVerdict("srfi-135 " + procedure + " (storage)", Verdict.HOLDS);
        }
    }
}

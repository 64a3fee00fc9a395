package dev.srfistrings.costs;

import static dev.srfistrings.api.Growth.CONSTANT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.costs.findings.Finding;
import dev.srfistrings.costs.findings.Finding.OperationCost;
import dev.srfistrings.results.Verdict;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class TroubleTest {
    @ParameterizedTest
    @CsvSource({
        "Jni,          INCONCLUSIVE, Troublemakers$Jni.nativeRef",
        "JdkNative,    INCONCLUSIVE, the native method java.util.zip.CRC32",
        "DirectBuffer, INCONCLUSIVE, the bulk memory operation",
        "CloneByHandle, INCONCLUSIVE, a method handle for the native method clone",
        "Hanging,      INCONCLUSIVE, did not end within",
        "OtherThread,  INCONCLUSIVE, another thread",
        "Throwing,     FAILED,       IllegalStateException: out of order at dev.srfistrings.costs.known",
        "Unwritten,    FAILED,       UnsupportedOperationException: not yet",
    })
    void saysWhyThereIsNoMeasurement(String backend, Verdict verdict, String reason) {
        assertUnmeasured(Judged.of(backend, "ref-random").worst("ref-random"), verdict, reason);
    }

    @Test
    void leavesOutWhatIsNotSupplied() {
        Judged judged = Judged.of("PlainArray", "cursor-step", "set", "slice", "append", "index", "srfi-");

        assertEquals(List.of(), judged.findings());
    }

    @Test
    void leavesOutWhatASuppliedSrfiLacks() {
        Judged judged = Judged.of("Careful", "index", "compare", "srfi-135 textual-pad");

        assertEquals(
                List.of("compare (worst)", "compare (amortised)"),
                judged.findings().stream().map(Finding::title).toList());
        judged.assertVerdict("compare (worst)", Verdict.HOLDS);
    }

    @Test
    void givesUpOnAJvmThatBlocks() {
        Judged judged = Judged.by(Judged.judge(Duration.ofSeconds(2)), "Blocking", "ref-random");

        assertUnmeasured(judged.worst("ref-random"), Verdict.FAILED, "stalled");
    }

    @Test
    void restartsACrashedJvmButNotForEver() {
        Judged judged = Judged.of("Crashing", "length", "ref-", "compare", "hash");

        judged.assertGrowth("length", CONSTANT, CONSTANT);
        for (String operation : List.of("ref-random", "ref-sequential", "compare")) {
            assertUnmeasured(judged.worst(operation), Verdict.FAILED, "exit code 7 (last words)");
        }
        assertUnmeasured(judged.worst("hash"), Verdict.FAILED, "not tried");
    }

    @Test
    void refusesABackendThatTheForkCannotFind() {
        JudgeException refusal = assertThrows(JudgeException.class, () -> Judged.of("nöne"));

        assertTrue(refusal.getMessage().contains("unknown backend"), refusal.getMessage());
    }

    private static void assertUnmeasured(OperationCost cost, Verdict verdict, String reason) {
        assertEquals(verdict, cost.verdict(), cost.toString());
        assertNull(cost.measured());
        assertTrue(cost.reason().contains(reason), cost.reason());
    }
}

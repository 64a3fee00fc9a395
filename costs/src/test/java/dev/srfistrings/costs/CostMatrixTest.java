package dev.srfistrings.costs;

import static dev.srfistrings.api.Growth.CONSTANT;
import static dev.srfistrings.api.Growth.LINEAR;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.srfistrings.api.Growth;
import dev.srfistrings.api.Operation;
import dev.srfistrings.costs.known.Planted.Fault;
import dev.srfistrings.results.Words;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Plants each cost fault in each operation. By default it takes one for each, and with the profile {@code matrix} all. */
@SuppressWarnings("EnumOrdinal") // It only deals the faults out.
@Tag("slow")
class CostMatrixTest {
    private static final boolean IS_WHOLE = Boolean.getBoolean("matrix.whole");
    private static final Set<Operation> ONLY_OF_TEXTS =
            Set.of(Operation.REF_RANDOM, Operation.HASH, Operation.DROP, Operation.CHAR_SEQUENCE, Operation.GRAPHEME);
    private static final Set<Operation> WITHOUT_POSITION = Set.of(Operation.LENGTH, Operation.APPEND, Operation.DROP);

    @TestFactory
    Stream<DynamicTest> everyFaultIsClassedRightly() {
        // Reading a stream takes linear time whatever the backend does, which would hide a lesser fault.
        return Arrays.stream(Operation.values())
                .filter(operation -> operation != Operation.STREAM)
                .flatMap(operation -> Arrays.stream(Fault.values())
                        .filter(fault ->
                                IS_WHOLE || fault.ordinal() == (operation.ordinal() + 3) % Fault.values().length)
                        .map(fault -> dynamicTest(operation + " " + fault, () -> check(operation, fault))));
    }

    private static void check(Operation operation, Fault fault) {
        String name = Words.of(operation);
        CostJudge judge = Judged.judge(
                Duration.ofMinutes(2), "-Dplanted.operation=" + operation.name(), "-Dplanted.fault=" + fault.name());
        Judged judged = Judged.by(judge, "Planted", name + " (");

        Growth worst = switch (fault) {
            case LOG -> Growth.LOG;
            case QUADRATIC -> Growth.SUPERLINEAR;
            case WHEN_MUTABLE -> ONLY_OF_TEXTS.contains(operation) ? CONSTANT : LINEAR;
            case PAST_THE_MIDDLE -> WITHOUT_POSITION.contains(operation) ? CONSTANT : LINEAR;
            case LINEAR, OFF_ASCII, ON_FIRST_CALL -> LINEAR;
        };
        judged.assertGrowth(name, worst, fault == Fault.ON_FIRST_CALL ? CONSTANT : worst);
        if (fault == Fault.WHEN_MUTABLE) {
            assertFalse(judged.worst(name).exceedsRequired(), "the SRFIs set no bound on a mutable string");
        }
        if (fault == Fault.OFF_ASCII) {
            assertTrue(
                    judged.worst(name).shape().matches(".*(mixed|λ|λμ)"),
                    judged.worst(name).shape());
        }
    }
}

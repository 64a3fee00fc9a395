package dev.srfistrings.costs.fork;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Growth;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CurveTest {
    @Test
    void looksPastFixedCosts() {
        assertEquals(Growth.LINEAR, worst(n -> 2000 + n / 8));
        assertEquals(Growth.SUBLINEAR, worst(n -> 100 + Math.sqrt(n)));
        assertEquals(Growth.LOG, worst(n -> 5000 + Math.log(n)));
    }

    @Test
    void tellsLogFactorsFromPowers() {
        assertEquals(Growth.LOG, worst(n -> Math.pow(Math.log(n), 2)));
        assertEquals(Growth.LINEAR, worst(n -> n * Math.log(n)));
        assertEquals(Growth.SUPERLINEAR, worst(n -> 30 * n + n * n / 1024));
    }

    @Test
    void takesNoJumpForAPower() {
        assertEquals(Growth.LOG, worst(n -> n < 1 << 20 ? 50 : 4000));
        assertEquals(Growth.LINEAR, worst(n -> n < 1 << 20 ? 50 : n));
        assertEquals(Growth.LINEAR, worst(n -> n < 1 << 20 ? n : 100 * n));
    }

    @Test
    void allowsSlackOnlyInAnAverage() {
        assertEquals(Growth.LOG, worst(n -> n > 4096 ? 1001 : 1000));
        assertEquals(Growth.CONSTANT, growth(Curve.ofAverages(), n -> 10 - 100 / n));
        assertEquals(Growth.LOG, growth(Curve.ofAverages(), n -> n > 4096 ? 11 : 10));
    }

    @Test
    void seesARiseBehindDearSmallTexts() {
        assertEquals(Growth.LOG, worst(n -> n <= 4096 ? 170 : Math.log(n)));
        assertEquals(Growth.CONSTANT, worst(n -> n <= 4096 ? 170 : 12));
    }

    @Test
    void takesNoUnevenTreeForARoot() {
        assertEquals(Growth.LOG, worst(n -> n <= 1 << 16 ? 40 : n == 1 << 18 ? 70 : 110));
    }

    @Test
    void takesNoStoppedCallForAVerdict() {
        assertEquals(Optional.empty(), stoppedAfter(n -> 5000 * n).doubt());
        assertEquals(Growth.LINEAR, stoppedAfter(n -> 5000 * n).growth());
        assertEquals(Optional.empty(), stoppedAfter(n -> n * n).doubt());
        assertTrue(stoppedAfter(n -> 10 * n).doubt().isPresent());
        assertTrue(stoppedAfter(n -> 10).doubt().isPresent());
    }

    private static Curve stoppedAfter(DoubleUnaryOperator steps) {
        Curve curve = Curve.ofWorstCalls();
        for (int size = 1 << 8; size <= 1 << 12; size *= 4) {
            curve.add(size, steps.applyAsDouble(size));
        }
        curve.addOverrun(1 << 14);
        return curve;
    }

    private static Growth worst(DoubleUnaryOperator steps) {
        return growth(Curve.ofWorstCalls(), steps);
    }

    private static Growth growth(Curve curve, DoubleUnaryOperator steps) {
        for (int size = 1 << 10; size <= 1 << 20; size *= 4) {
            curve.add(size, steps.applyAsDouble(size));
        }
        return curve.growth();
    }

    @Test
    void aDearAlgorithmThatSetsInAfterAThousandCharactersIsNotJudgedOnThreeSizes() {
        Curve curve = Curve.ofAverages();
        IntStream.of(1 << 10, 1 << 12, 1 << 14).forEach(size -> curve.add(size, 2_000 + 250.0 * (size - 1_024)));
        assertTrue(curve.mayLevelOff());

        curve.add(1 << 16, 2_000 + 250.0 * ((1 << 16) - 1_024));
        assertFalse(curve.mayLevelOff());
        assertEquals(Growth.LINEAR, curve.growth());
    }
}

package dev.srfistrings.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PoolingTest {
    @Test
    void theErrorIsStudentsIntervalBetweenForks() {
        // The deviation is 10, and t is 4.303 for two degrees of freedom.
        assertEquals(4.303 * 10 / Math.sqrt(3), Pooling.error(new double[] {90, 110, 100}), 0.01);
    }

    @Test
    void forksThatAgreeByChanceAndALoneForkClaimNoPrecision() {
        assertEquals(3, Pooling.error(new double[] {100, 100, 100}), 1e-9);
        assertEquals(40, Pooling.error(new double[] {100}), 1e-9);
    }

    @Test
    void oneSlowForkDoesNotSwallowTheFigure() {
        assertEquals(50, Pooling.error(new double[] {100, 3000, 105}), 1e-9);
    }
}

package dev.srfistrings.reports.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0|0 ns", "0.4567|0.457 ns", "100|100 ns", "999.7|1 µs", "1234567|1.23 ms", "5e12|5,000 s"})
    void writesATimeToThreeDigits(double nanos, String expected) {
        assertEquals(expected, Units.time(nanos));
    }

    @Test
    void roundsAwayTheAllocationThatIsOnlyTheHarness() {
        assertEquals("0 B", Units.bytes(0.004));
        assertEquals("4.19 MB", Units.bytes(4 << 20));
    }
}

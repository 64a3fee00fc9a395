package dev.srfistrings.dialects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class DecimalsTest {
    @Test
    void readsEachKindOfNumber() {
        assertEquals(Integer.MIN_VALUE, Decimals.parse("-2147483648"));
        assertEquals(BigInteger.ONE.shiftLeft(31), Decimals.parse("+2147483648"));
        assertEquals(0.5, Decimals.parse(".5"));
        assertEquals(5.0, Decimals.parse("5."));
        assertEquals(-1500.0, Decimals.parse("-1.5E3"));
        String digits = "9000000071".repeat(777) + "3";
        assertEquals(new BigInteger(digits), Decimals.parse(digits));
    }

    @Test
    void refusesWhatOnlyJavaTakesForANumber() {
        for (String text : List.of("", "+", ".", "1e", " 1", "1\n", "1d", "1f", "NaN", "Infinity", "0x1p3", "٣")) {
            assertNull(Decimals.parse(text), text);
        }
    }
}

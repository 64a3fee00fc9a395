package dev.srfistrings.api.internal;

import dev.srfistrings.api.Metric;
import dev.srfistrings.api.Textual;
import java.util.PrimitiveIterator;

/** Measures any textual by reading it from its start. */
public final class Measuring {
    private Measuring() {}

    public static int measure(Textual s, Metric metric, int index) {
        check("measure", "index", index, s.length());
        int amount = 0;
        int previous = 0;
        for (PrimitiveIterator.OfInt chars = s.walk(0, index); chars.hasNext(); ) {
            int ch = chars.nextInt();
            amount += amountOf(metric, previous, ch);
            previous = ch;
        }
        return amount;
    }

    public static int locate(Textual s, Metric metric, int amount) {
        int passed = 0;
        int previous = 0;
        PrimitiveIterator.OfInt chars = s.walk();
        for (int index = 0; chars.hasNext(); index++) {
            int ch = chars.nextInt();
            passed += amountOf(metric, previous, ch);
            if (passed > amount && amount >= 0) {
                return index;
            }
            previous = ch;
        }
        check("locate", "amount", amount, passed);
        return s.length();
    }

    private static int amountOf(Metric metric, int previous, int ch) {
        return switch (metric) {
            case UTF8_BYTES -> ch < 0x80 ? 1 : ch < 0x800 ? 2 : ch < 0x10000 ? 3 : 4;
            case UTF16_UNITS -> Character.charCount(ch);
            case LINE_ENDS -> ch == '\r' || (ch == '\n' && previous != '\r') ? 1 : 0;
        };
    }

    /** Returns whether a position lies between the two characters of a CRLF. */
    public static boolean splitsCrlf(Textual s, int index) {
        return index > 0 && index < s.length() && s.ref(index) == '\n' && s.ref(index - 1) == '\r';
    }

    /** Checks that {@code 0 <= value <= most}, and returns the value. */
    public static int check(String method, String what, int value, int most) {
        if (value < 0 || value > most) {
            throw new IndexOutOfBoundsException(method + ": the " + what + " " + value + " is not within 0 to " + most);
        }
        return value;
    }
}

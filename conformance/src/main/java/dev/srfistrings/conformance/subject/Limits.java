package dev.srfistrings.conformance.subject;

import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.inventory.Datum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** What a Scheme has of the things that R7RS leaves optional. */
public record Limits(int highestChar, boolean hasNul, boolean hasLargeIntegers, boolean hasDecimals) {
    public static final Limits NONE = new Limits(Character.MAX_CODE_POINT, true, true, true);

    /** R6RS asks no more of a fixnum. */
    private static final int SMALL_INTEGER_BITS = 23;

    /** Returns a phrase for each thing that is missing. */
    public List<String> phrases() {
        List<String> phrases = new ArrayList<>();
        if (highestChar < Character.MAX_CODE_POINT) {
            phrases.add("strings hold no character above U+%04X".formatted(highestChar));
        }
        if (!hasNul) {
            phrases.add("strings cannot hold NUL");
        }
        if (!hasLargeIntegers) {
            phrases.add("there are no large integers");
        }
        if (!hasDecimals) {
            phrases.add("there are no decimal numbers");
        }
        return phrases;
    }

    /** Returns whether an expression or a result stays within these limits. */
    public boolean admit(Object datum) {
        if (datum instanceof List<?> list) {
            return list.stream().allMatch(this::admit);
        }
        if (datum instanceof Datum.Vector vector) {
            return admit(vector.items());
        }
        if (datum instanceof Str str) {
            return str.chars().allMatch(ch -> standIn(ch) == ch);
        }
        if (datum instanceof Datum.Char ch) {
            return standIn(ch.scalar()) == ch.scalar();
        }
        if (datum instanceof Integer || datum instanceof Long || datum instanceof BigInteger) {
            return hasLargeIntegers || new BigInteger(datum.toString()).bitLength() <= SMALL_INTEGER_BITS;
        }
        return hasDecimals || !(datum instanceof Number);
    }

    /** Returns the datum with another character in place of each that is beyond these limits. */
    public Object narrow(Object datum) {
        if (datum instanceof List<?> list) {
            return list.stream().map(this::narrow).toList();
        }
        if (datum instanceof Datum.Vector vector) {
            return new Datum.Vector((List<?>) narrow(vector.items()));
        }
        if (datum instanceof Str str) {
            return Str.of(str.chars().map(this::standIn).toArray());
        }
        return datum instanceof Datum.Char ch ? new Datum.Char(standIn(ch.scalar())) : datum;
    }

    /** Picks from a run of caseless characters that is as wide as the Scheme goes. */
    private int standIn(int ch) {
        if (ch == 0 && !hasNul) {
            return 1;
        }
        if (ch <= highestChar) {
            return ch;
        }
        if (highestChar >= Character.MAX_VALUE) {
            return '一' + ch % 0x5000;
        }
        return highestChar >= 0xFF ? '¡' + ch % 9 : '!' + ch % 15;
    }
}

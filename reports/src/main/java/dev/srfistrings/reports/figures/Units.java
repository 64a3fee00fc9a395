package dev.srfistrings.reports.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Writes figures to three significant digits, the same in every locale. */
public final class Units {
    private static final MathContext DIGITS = new MathContext(3);

    private Units() {}

    /** Writes a plain number. */
    public static String number(double value) {
        BigDecimal rounded = round(value).stripTrailingZeros();
        return value >= 1000 ? String.format(Locale.ROOT, "%,.0f", rounded) : rounded.toPlainString();
    }

    /** Writes a ratio, such as "2.5×". */
    public static String ratio(double ratio) {
        return number(ratio) + "×";
    }

    /** Writes a time in the unit that suits it. */
    public static String time(double nanos) {
        return scaled(nanos, " ns", " µs", " ms", " s");
    }

    /** Writes a number of bytes in the unit that suits it. */
    public static String bytes(double bytes) {
        return scaled((double) Math.round(bytes), " B", " kB", " MB", " GB");
    }

    /** Writes a count briefly, such as "10k". */
    public static String brief(double count) {
        return scaled(count, "", "k", "M", "G");
    }

    /** Writes a count in full with its noun, such as "1,024 characters". */
    public static String count(long count, String noun) {
        return whole(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Writes a count in full, such as "1,024". */
    public static String whole(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** Writes one name or more as a sentence lists them, such as "a, b and c". */
    public static String list(List<String> names) {
        int last = names.size() - 1;
        return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " and ") + names.get(last);
    }

    private static String scaled(double value, String... units) {
        int unit = 0;
        double scaled = round(value).doubleValue();
        while (scaled >= 1000 && unit < units.length - 1) {
            scaled /= 1000;
            unit++;
        }
        return number(scaled) + units[unit];
    }

    private static BigDecimal round(double value) {
        return BigDecimal.valueOf(Math.min(value, Double.MAX_VALUE / 2)).round(DIGITS);
    }
}

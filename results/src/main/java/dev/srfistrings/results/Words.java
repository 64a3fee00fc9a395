package dev.srfistrings.results;

import dev.srfistrings.api.Growth;
import java.util.Locale;

/** How results spell the constants of an enum. */
public final class Words {
    private Words() {}

    /** Returns the spelling in {@code results.json}, such as "known-failure" or "ref-random". */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns a class of growth as a reader knows it, such as "O(log n)". */
    public static String notation(Growth growth) {
        return switch (growth) {
            case CONSTANT -> "O(1)";
            case LOG -> "O(log n)";
            case SUBLINEAR -> "below O(n)";
            case LINEAR -> "O(n)";
            case SUPERLINEAR -> "above O(n)";
        };
    }
}

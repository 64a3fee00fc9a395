package dev.srfistrings.api.sections;

import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.internal.Literal;
import java.util.List;

/** All that SRFI 135 and SRFI 140 share, under different Scheme names. */
public interface TextLibrary<R extends Textual>
        extends Predicates,
                TextConstructors<R>,
                Codecs<R>,
                Selection<R>,
                TextComparison,
                PairComparison,
                Affixes,
                TextSearching,
                TextCase<R>,
                Concatenation<R>,
                TextMapping<R>,
                Shorthands<R> {
    /** As {@link #containsRight(Textual, Textual, int, int, int, int)}, for all of {@code s2}, up to the end of {@code s1}. */
    default int containsRight(Textual s1, Textual s2, int start1) {
        return containsRight(s1, s2, start1, s1.length());
    }

    /** As {@link #containsRight(Textual, Textual, int, int, int, int)}, for all of {@code s2}. */
    default int containsRight(Textual s1, Textual s2, int start1, int end1) {
        return containsRight(s1, s2, start1, end1, 0, s2.length());
    }

    /** As {@link #split(Textual, Textual)}, at a Java string. */
    default List<Text> split(Textual s, String delimiter) {
        return split(s, Literal.of(delimiter));
    }

    /** As {@link #containsRight(Textual, Textual)}, for a Java string. */
    default int containsRight(Textual s1, String s2) {
        return containsRight(s1, Literal.of(s2));
    }
}

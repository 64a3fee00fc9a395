package dev.srfistrings.api.sections;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.internal.Literal;

/** Shorter ways to call SRFI 13's search that ignores case from Java. Each costs what the procedure does. */
public interface CaselessShorthands extends CaselessSearching {
    /** As {@link #containsCi(Textual, Textual, int, int, int, int)}, for all of {@code s2}, up to the end of {@code s1}. */
    default int containsCi(Textual s1, Textual s2, int start1) {
        return containsCi(s1, s2, start1, s1.length(), 0, s2.length());
    }

    /** As {@link #containsCi(Textual, Textual)}, for a Java string. */
    default int containsCi(Textual s1, String s2) {
        return containsCi(s1, Literal.of(s2));
    }
}

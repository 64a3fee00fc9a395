package dev.srfistrings.conformance.cases;

import dev.srfistrings.conformance.generate.Part;
import dev.srfistrings.conformance.subject.Subject;

/**
 * How far the cases of a subject go.
 *
 * @param mostChars the length above which a string is not tried
 * @param isJava whether it is a backend, which knows a recent Unicode and takes any number of arguments
 */
public record Reach(int mostChars, boolean isJava) {
    /** R7RS lets a Scheme limit the arguments of a call. */
    private static final int MOST_ARGUMENTS_OF_A_SCHEME = 320;

    public static Reach of(Subject subject) {
        return new Reach(subject.mostSize(), subject.isJava());
    }

    /** A subject that is kept to short strings may take quadratic time, so it gets its longest only from the size rules. */
    public boolean admits(Case found) {
        return mostChars >= Sizes.HUGE
                || found.sketch().leaves().stream()
                        .noneMatch(leaf -> leaf instanceof Part.Chars string
                                && string.chars().length() > Math.min(mostChars, Sizes.LARGE / 2));
    }

    int mostArguments() {
        return isJava ? mostChars : Math.min(mostChars, MOST_ARGUMENTS_OF_A_SCHEME);
    }

    Repertoire repertoire() {
        return isJava ? Repertoire.UNICODE_13 : Repertoire.UNICODE_5;
    }
}

package dev.srfistrings.conformance.subject;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** What a failure says of an exception from a backend. */
final class Thrown {
    private static final int MOST_FRAMES = 3;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
    private static final Pattern JDK = Pattern.compile("(java|jdk|sun)\\..*");
    private static final Pattern KIT = Pattern.compile("dev\\.srfistrings\\.(conformance|inventory)\\..*");

    private Thrown() {}

    /** A message may quote a generated string, whose control characters must not reach a terminal. */
    static String describe(Throwable thrown) {
        return CONTROL.matcher(thrown.toString())
                .replaceAll(
                        control -> "\\\\x%x;".formatted((int) control.group().charAt(0)));
    }

    /** Returns the backend's innermost frames. */
    static List<String> frames(Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace())
                .filter(frame -> !JDK.matcher(frame.getClassName()).matches())
                .takeWhile(frame -> !KIT.matcher(frame.getClassName()).matches())
                .limit(MOST_FRAMES)
                .map(StackTraceElement::toString)
                .toList();
    }
}

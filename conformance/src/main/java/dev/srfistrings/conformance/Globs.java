package dev.srfistrings.conformance;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Patterns of rule ids. Only {@code *} is special, since Scheme's names hold {@code ?}. */
final class Globs {
    private Globs() {}

    static Predicate<Rule> matcher(String glob) {
        Pattern ids = Pattern.compile(
                Arrays.stream(glob.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*")));
        return rule -> ids.matcher(rule.id()).matches();
    }
}

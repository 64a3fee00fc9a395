package dev.srfistrings.dialects;

import dev.srfistrings.api.Textual;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** One of Vaquero's regexes with its flags. It keeps the JDK's engine, which counts UTF-16 units, to whole characters. */
final class Regex {
    /** Matches nothing, but only a supplementary character in the pattern makes a look-behind count characters. */
    private static final String COUNT_CHARACTERS = "(?:\uD800\uDC00){0}";

    private final String procedure;
    private final Pattern pattern;
    private final boolean global;

    Regex(String procedure, Textual regex, String flags) {
        this.procedure = procedure;
        flags.codePoints()
                .filter(flag -> flag != 'i' && flag != 'g')
                .findFirst()
                .ifPresent(flag -> {
                    throw Errors.illegal(
                            procedure, "unknown flag '" + Character.toString(flag) + "'; there are i and g");
                });
        global = flags.contains("g");
        int options = Pattern.UNICODE_CHARACTER_CLASS | (flags.contains("i") ? Pattern.CASE_INSENSITIVE : 0);
        try {
            pattern = withWholeLookBehinds(Pattern.compile(regex.toString(), options), options);
        } catch (PatternSyntaxException bad) {
            // The exception's index counts code points.
            String place = bad.getIndex() < 0 ? "" : " near index " + bad.getIndex();
            throw new IllegalArgumentException(procedure + ": bad regex" + place + ": " + bad.getDescription(), bad);
        }
    }

    private static Pattern withWholeLookBehinds(Pattern valid, int options) {
        String source = valid.pattern();
        if (!source.contains("(?<")) {
            return valid;
        }
        try {
            return Pattern.compile(source + "\\E" + COUNT_CHARACTERS, options);
        } catch (PatternSyntaxException noOpenQuotation) {
            return Pattern.compile(source + COUNT_CHARACTERS, options);
        }
    }

    boolean occursIn(Textual s) {
        return new Matches(s).next();
    }

    /** Returns what lies before, between and after the matches: one field more than there are matches. */
    List<String> fields(Textual s) {
        List<String> fields = new ArrayList<>();
        Matches matches = new Matches(s);
        int startUnit = 0;
        while (matches.next()) {
            fields.add(matches.units
                    .subSequence(startUnit, matches.matcher.start())
                    .toString());
            startUnit = matches.matcher.end();
        }
        fields.add(matches.units.subSequence(startUnit, matches.units.length()).toString());
        return fields;
    }

    <T> List<List<@Nullable T>> groups(Textual s, Function<String, T> toText) {
        List<List<@Nullable T>> all = new ArrayList<>();
        Matches matches = new Matches(s);
        while (matches.next()) {
            List<@Nullable T> groups = new ArrayList<>();
            for (int number = 1; number <= matches.matcher.groupCount(); number++) {
                String group = matches.matcher.group(number);
                groups.add(group == null ? null : toText.apply(group));
            }
            all.add(groups);
        }
        return all;
    }

    /** The first match in one text, or every match under the flag {@code g}. */
    private final class Matches {
        final CharSequence units;
        final Matcher matcher;
        private boolean started;

        Matches(Textual s) {
            units = s.asCharSequence();
            matcher = pattern.matcher(units);
        }

        boolean next() {
            if (started && !global) {
                return false;
            }
            started = true;
            try {
                boolean found = matcher.find();
                while (found && splitsACharacter()) {
                    found = matcher.start() < units.length() && matcher.find(matcher.start() + 1);
                }
                return found;
            } catch (StackOverflowError tooDeep) {
                throw Errors.illegal(
                        procedure,
                        "the regex repeats a group too often for the stack; repeat a class, as in [ab]*,"
                                + " or repeat possessively, as in (?:a|b)*+");
            }
        }

        private boolean splitsACharacter() {
            for (int number = 0; number <= matcher.groupCount(); number++) {
                if (isInsidePair(matcher.start(number)) || isInsidePair(matcher.end(number))) {
                    return true;
                }
            }
            return false;
        }

        private boolean isInsidePair(int unit) {
            return unit > 0 && Character.isHighSurrogate(units.charAt(unit - 1));
        }
    }
}

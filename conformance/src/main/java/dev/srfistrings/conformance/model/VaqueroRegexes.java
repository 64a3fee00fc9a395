package dev.srfistrings.conformance.model;

import dev.srfistrings.conformance.subject.PlainBackend;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Vaquero's regexes, for the patterns on which every engine agrees: a row of characters and classes, each perhaps in
 * a group of its own, of which the last may have a {@code +} or a {@code ?}. Such a pattern never has to go back.
 */
final class VaqueroRegexes {
    private static final String CHARACTER = "(?:[^\\p{Punct}]|\\\\\\p{Punct})";
    private static final Pattern ATOM =
            Pattern.compile("(?<group>\\()?(?:\\[(?<not>\\^)?(?<class>" + CHARACTER + "+)]|(?<one>" + CHARACTER
                    + "|[-=,.]|\\\\d))" + "(?<repeats>\\+(?=\\)?\\z))?(?<close>\\))?(?<optional>\\?\\z)?");

    private record Atom(IntPredicate accepts, boolean repeats, boolean isOptional, boolean isGroup) {}

    private record Match(int start, int end, List<Object> groups) {}

    private final int[] chars;
    private final List<Match> matches = new ArrayList<>();

    private VaqueroRegexes(Args args, String flags) {
        chars = args.chars(0);
        Erroneous.unless(flags.matches("[gi]*"), "no such flag");
        boolean folds = flags.contains("i");
        args.leftOpenIf(folds
                && IntStream.concat(Arrays.stream(chars), Arrays.stream(args.chars(1)))
                        .anyMatch(ch -> ch > 0x7F));
        List<Atom> atoms = parse(VaqueroTexts.string(args, 1), folds ? Character::toLowerCase : ch -> ch);
        int start = 0;
        while (start < chars.length && (matches.isEmpty() || flags.contains("g"))) {
            Match match = matchAt(start, atoms);
            if (match != null) {
                matches.add(match);
            }
            start = match == null ? start + 1 : match.end();
        }
    }

    static void define(Definitions model) {
        model.add("text:match", args -> !new VaqueroRegexes(args, flags(args, 2)).matches.isEmpty());
        model.add(
                "text:replace", args -> Fields.join(new VaqueroRegexes(args, flags(args, 3)).fields(), args.chars(2)));
        model.add("text:split", args -> {
            if (args.chars(1).length == 0) {
                return Arrays.stream(args.chars(0))
                        .mapToObj(ch -> new int[] {ch})
                        .toList();
            }
            List<int[]> fields = new VaqueroRegexes(args, "g").fields();
            args.leftOpenIf(fields.stream().anyMatch(field -> field.length == 0));
            return fields.stream().filter(field -> field.length > 0).toList();
        });
        model.add(
                "text:capture",
                args -> new VaqueroRegexes(args, "g")
                        .matches.stream().map(Match::groups).toList());
    }

    private static String flags(Args args, int slot) {
        return args.has(slot) ? VaqueroTexts.string(args, slot) : "";
    }

    private static List<Atom> parse(String regex, IntUnaryOperator fold) {
        List<Atom> atoms = new ArrayList<>();
        Matcher atom = ATOM.matcher(regex);
        do {
            Erroneous.unless(atom.lookingAt(), "beyond the model's patterns");
            boolean isGroup = atom.group("group") != null;
            Erroneous.unless(isGroup == (atom.group("close") != null), "beyond the model's patterns");
            boolean isOptional = atom.group("optional") != null;
            Erroneous.unless(!isOptional || !atoms.isEmpty(), "beyond the model's patterns");
            IntPredicate members = members(Objects.requireNonNullElse(atom.group("one"), atom.group("class")), fold);
            IntPredicate accepts = atom.group("not") == null ? members : members.negate();
            atoms.add(new Atom(accepts, atom.group("repeats") != null, isOptional, isGroup));
            atom.region(atom.end(), regex.length());
        } while (atom.regionStart() < regex.length());
        return atoms;
    }

    private static IntPredicate members(String written, IntUnaryOperator fold) {
        int[] members = written.replaceAll("\\\\(.)", "$1")
                .codePoints()
                .map(fold)
                .sorted()
                .toArray();
        return switch (written) {
            case "." -> ch -> ch != '\n';
            case "\\d" -> Character::isDigit;
            default -> ch -> Arrays.binarySearch(members, fold.applyAsInt(ch)) >= 0;
        };
    }

    private @Nullable Match matchAt(int start, List<Atom> atoms) {
        List<Object> groups = new ArrayList<>();
        int end = start;
        for (Atom atom : atoms) {
            int atomStart = end;
            while (end < chars.length
                    && (end == atomStart || atom.repeats())
                    && atom.accepts().test(chars[end])) {
                end++;
            }
            if (end == atomStart && !atom.isOptional()) {
                return null;
            }
            if (atom.isGroup()) {
                groups.add(end == atomStart ? false : PlainBackend.mutable(Arrays.copyOfRange(chars, atomStart, end)));
            }
        }
        return new Match(start, end, groups);
    }

    private List<int[]> fields() {
        List<int[]> fields = new ArrayList<>();
        int start = 0;
        for (Match match : matches) {
            fields.add(Arrays.copyOfRange(chars, start, match.start()));
            start = match.end();
        }
        fields.add(Arrays.copyOfRange(chars, start, chars.length));
        return fields;
    }
}

package dev.srfistrings.conformance.generate;

import static dev.srfistrings.conformance.scheme.Data.form;

import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.inventory.Datum;
import dev.srfistrings.inventory.Library;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Gives values to the variables of a {@link Signature}. The one of the {@link #SUBJECTS} that it mentions is the
 * main string. Positions point into it, and the other strings are made to resemble its range.
 */
public final class Calls {
    private static final Map<String, Part.Holder> SUBJECTS = Map.ofEntries(
            Map.entry("s", Part.Holder.STRING),
            Map.entry("words", Part.Holder.STRING),
            Map.entry("blanks", Part.Holder.STRING),
            Map.entry("txt", Part.Holder.TEXT),
            Map.entry("m", Part.Holder.MUTABLE),
            Map.entry("chars", Part.Holder.LIST),
            Map.entry("char-vector", Part.Holder.VECTOR),
            Map.entry("letters", Part.Holder.ARGUMENTS),
            Map.entry("utf8", Part.Holder.UTF_8),
            Map.entry("utf16be", Part.Holder.UTF_16BE),
            Map.entry("utf16le", Part.Holder.UTF_16LE),
            Map.entry("marked-be", Part.Holder.UTF_16BE),
            Map.entry("marked-le", Part.Holder.UTF_16LE));

    private static final Set<String> OTHER_STRINGS = Set.of(
            "s2",
            "pattern",
            "needle",
            "parts",
            "strings",
            "piece",
            "numeral",
            "quoted-source",
            "text-source",
            "template-source");
    private static final Set<String> BOUNDED = Set.of(
            "start",
            "end",
            "start2",
            "end2",
            "index",
            "count",
            "cursor",
            "len",
            "size",
            "times",
            "at",
            "target-start",
            "target-end",
            "to",
            "limit",
            "bound");

    private final Signature signature;
    private final Dice dice;
    private final Set<String> wanted;
    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final int argumentCount;

    private Calls(Signature signature, Draw draw) {
        this.signature = signature;
        this.dice = new Dice(draw);
        int required = signature.requiredCount();
        this.argumentCount = required + dice.choose(signature.arguments().size() - required + 1);
        this.wanted = signature.symbols(argumentCount);
    }

    public static Call generate(Signature signature, Draw draw) {
        return new Calls(signature, draw).build();
    }

    /** Returns whether {@link Call#withABadNumber} can spoil this variable. */
    public static boolean canBeOutOfBounds(String variable) {
        return BOUNDED.contains(variable);
    }

    /** Returns whether a variable can hold a string, a list, a vector or a bytevector that a program may change. */
    public static boolean canBeChanged(String variable) {
        Part.Holder holder = SUBJECTS.get(variable);
        return holder == null
                ? OTHER_STRINGS.contains(variable)
                : holder != Part.Holder.TEXT && holder != Part.Holder.ARGUMENTS;
    }

    private Call build() {
        String subject =
                SUBJECTS.keySet().stream().filter(wanted::contains).findAny().orElse("s");
        switch (subject) {
            case "words" ->
                dice.pickLetters(ch -> Character.isLowerCase(ch) || Character.isUpperCase(ch) || ch == 'ǅ', " ");
            case "blanks" -> dice.pickLetters(ch -> true, dice.oneOf(" ", " \t", "\n\r", "\u000B\f"));
            default -> dice.pickLetters(ch -> true, "");
        }
        Str whole = dice.string(subject.equals("letters") ? dice.size() % 70 : dice.size());
        int first = dice.position(whole.length());
        int second = dice.position(whole.length());
        int start = wanted.contains("start") ? Math.min(first, second) : 0;
        int end = wanted.contains("end") ? Math.max(first, second) : whole.length();
        if (subject.startsWith("marked")) {
            whole = whole.splice(start, start, Str.of(0xFEFF));
            end++;
        }
        parts.put(subject, holding(whole, SUBJECTS.getOrDefault(subject, Part.Holder.STRING)));
        addPositions(subject, whole.length(), start, end);
        Str range = whole.slice(start, end);
        addStrings(whole, range);
        addNumbers(range.length());
        addCharacters();
        if (Library.DIALECTS.contains(signature.edition().library())) {
            DialectParts.all(dice, range, this::string).forEach(this::add);
        }
        return Call.of(signature, argumentCount, parts);
    }

    private void addPositions(String subject, int length, int start, int end) {
        boolean cursors = cursors();
        parts.put("start", new Part.Count(start, subject, cursors));
        parts.put("end", new Part.Count(end, subject, cursors));
        int cursor = dice.position(length);
        parts.put("cursor", new Part.Count(cursor, subject, cursors));
        add("cursor1", () -> new Part.Count(cursor, subject, cursors));
        add("cursor2", () -> new Part.Count(dice.roll(3) == 0 ? cursor : dice.position(length), subject, cursors));
        add("index", () -> new Part.Count(dice.position(Math.max(0, length - 1)), subject, cursors));
        add("count", () -> new Part.Count(dice.position(length), subject, false));
        add("loose1", () -> Part.Count.of(dice.position(length + 2) - 1));
        add("loose2", () -> Part.Count.of(dice.position(length + 2) - 1));
    }

    private void addStrings(Str whole, Str range) {
        addSecond("s2", () -> dice.kinOf(range));
        addSecond("pattern", () -> dice.patternIn(dice.roll(4) == 0 ? whole : range, Integer.MAX_VALUE));
        addSecond("needle", () -> dice.patternIn(range, 8));
        if (wanted.contains("matched") && parts.get("needle") instanceof Part.Chars needle) {
            parts.put("matched", new Part.Count(dice.position(needle.chars().length()), "needle", false));
        }
        add("s3", () -> string(dice.kinOf(range)));
        add("delimiter", () -> string(dice.patternIn(range, 1 + dice.roll(3))));
        add("more", () -> several(dice.roll(3), () -> string(dice.kinOf(range))));
        Supplier<Part> element = () -> string(dice.roll(3) == 0 ? dice.patternIn(whole, 1500) : dice.shortString());
        Supplier<Part> piece = () -> dice.roll(2) == 0 ? character() : element.get();
        add("parts", () -> several(listLength(), element));
        add("strings", () -> Part.Several.formOf("list", several(listLength(), element)));
        add("piece", piece);
        add("piece2", piece);
        add("pieces", () -> several(listLength(), piece));
    }

    /** With {@code start2} and {@code end2}, the second string gets margins that they leave out. */
    private void addSecond(String variable, Supplier<Str> core) {
        if (wanted.contains(variable)) {
            Str before = wanted.contains("start2") ? dice.shortString() : Str.of();
            Str upToEnd = before.plus(core.get());
            parts.put(variable, string(wanted.contains("end2") ? upToEnd.plus(dice.shortString()) : upToEnd));
            boolean cursors = cursors();
            parts.put("start2", new Part.Count(before.length(), variable, cursors));
            parts.put("end2", new Part.Count(upToEnd.length(), variable, cursors));
        }
    }

    private void addNumbers(int rangeLength) {
        add(
                "len",
                () -> Part.Count.of(
                        dice.position(rangeLength + dice.oneOf(0, 3, rangeLength + (dice.isSketch() ? 4 : 40)))));
        add("size", () -> Part.Count.of(dice.size()));
        add("times", () -> Part.Count.of(dice.position(Math.min(dice.size(), 40))));
        add("bound", () -> Part.Count.of(dice.oneOf(1, 2, 7, 256, 1000, 65_537, 500_000_000)));
        add("integer", () -> Part.Count.of((dice.roll(2_000_000) - 1_000_000) >> dice.roll(20)));
        add("radix", () -> new Part.Fixed(dice.oneOf(2, 8, 10)));
        add("limit", () -> dice.roll(3) == 0 ? new Part.Fixed(false) : Part.Count.of(dice.roll(4)));
        int from = (dice.roll(5) - 3) * rangeLength + dice.position(rangeLength);
        int copied = wanted.contains("to")
                ? dice.position(rangeLength * dice.oneOf(1, dice.isSketch() ? 7 : 1, 3))
                : rangeLength;
        parts.put("from", Part.Count.of(from));
        parts.put("to", Part.Count.of(from + copied));
        if (wanted.contains("target")) {
            int length = copied + dice.position(dice.oneOf(2, dice.size()));
            parts.put("target", holding(dice.string(length), Part.Holder.MUTABLE));
            parts.put("at", new Part.Count(dice.position(length - copied), "target", false));
            int end = dice.position(length);
            parts.put("target-start", new Part.Count(dice.position(end), "target", false));
            parts.put("target-end", new Part.Count(end, "target", false));
        }
    }

    private void addCharacters() {
        add("char", this::character);
        add("char2", this::character);
        add("token-set", this::charSet);
        add("grammar", () -> new Part.Fixed(form("quote", dice.oneOf("infix", "strict-infix", "prefix", "suffix"))));
        add("criterion", () -> switch (dice.choose(signature.edition().takesCharSets() ? 6 : 3)) {
            case 0 -> predicate(Part.Several.formOf("char=?", "c", character()));
            case 1 -> predicate(Part.Several.formOf("not", Part.Several.formOf("char=?", "c", character())));
            case 2 -> predicate(Part.Several.formOf("and", Part.Several.formOf("char<?", "c", character()), "c"));
            case 3 -> charSet();
            default -> character();
        });
    }

    private static Part predicate(Part body) {
        return Part.Several.formOf("lambda", form("c"), body);
    }

    private Part charSet() {
        Part set = Part.Several.formOf("char-set", several(dice.roll(4), this::character));
        return dice.roll(3) == 0 ? Part.Several.formOf("char-set-complement", set) : set;
    }

    private Part character() {
        return new Part.Fixed(new Datum.Char(dice.character()));
    }

    private int listLength() {
        return dice.oneOf(0, 1, 1, 2, 3, 6);
    }

    private boolean cursors() {
        return signature.edition() == Edition.CHIBI || (signature.edition() == Edition.SRFI_130 && dice.choose(2) == 1);
    }

    private Part string(Str chars) {
        return holding(chars, Part.Holder.STRING);
    }

    private Part holding(Str chars, Part.Holder holder) {
        Shape.Kind kind = switch (holder) {
            case TEXT -> Shape.Kind.TEXT;
            case MUTABLE -> Shape.Kind.MUTABLE;
            default -> List.of(Shape.Kind.values()).get(signature.edition().hasTexts() ? dice.choose(3) : 0);
        };
        return new Part.Chars(
                chars, holder, kind, Shape.DRAWN.get(dice.choose(Shape.DRAWN.size())), dice.roll(Integer.MAX_VALUE));
    }

    private static Part several(int count, Supplier<Part> item) {
        return new Part.Several(Stream.generate(item).limit(count).toList(), false);
    }

    private void add(String variable, Supplier<Part> value) {
        if (wanted.contains(variable)) {
            parts.put(variable, value.get());
        }
    }
}

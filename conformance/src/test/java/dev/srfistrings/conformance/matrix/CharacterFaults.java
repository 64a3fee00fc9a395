package dev.srfistrings.conformance.matrix;

import static dev.srfistrings.conformance.matrix.Operator.each;
import static dev.srfistrings.conformance.matrix.Operator.wholeOf;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.meta.Char;
import dev.srfistrings.conformance.matrix.Target.Kind;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Faults that show only for some characters. */
final class CharacterFaults {
    /** The answers of these do not depend on which characters a string holds. */
    static final String BLIND =
            "(string-length|null\\?|^string\\?|cursor-(start|end|next|prev|forward|back|diff)|cursor->index|index->cursor"
                    + "|for-each-(index|cursor)|map-index|parse|spec|restart-vector|:(size|type|to-bool))$|parse|spec-ok";

    /** A spec leaves the values of these free, so long as equal strings get equal ones. */
    static final String HASHES = "hash";

    private static final String CASE = "case!?$|-ci";

    private CharacterFaults() {}

    static List<Operator> all() {
        return List.of(
                wrongFor("NUL", 0, "special-characters"),
                wrongFor("a backslash", '\\', "special-characters"),
                wrongFor("U+FFFF", 0xFFFF, "special-characters"),
                wrongFor("U+10FFFF", 0x10FFFF, "special-characters"),
                wrongFor("one ASCII letter", 'k', "characters"),
                wrongFor("one sign of Latin-1", 0xF7, "characters"),
                wrongFor("one character of plane 5", 0x58123, "characters"),
                new Operator(
                        "wrong for one rare cased letter",
                        "characters",
                        each(target -> target.named(CASE), Kind.STRING),
                        Values.wrongIf(value -> Values.holds(value, 0x2C65))),
                new Operator(
                        "wrong for one special casing",
                        "characters",
                        each(target -> target.named(CASE) && !target.named(HASHES), Kind.STRING),
                        Values.wrongIf(value -> Values.holds(value, 0x1FD3))),
                new Operator(
                        "wrong for one ideograph",
                        "characters",
                        wholeOf(target -> target.named(CASE + "|^string->utf|^string[<=>]|prefix|suffix|contains")
                                && !target.named("titlecase|" + HASHES)),
                        Values.wrongIf(value -> Values.holds(value, 0x2070E))),
                new Operator(
                        "wrong for a sigma in a text",
                        "special-characters",
                        each(
                                target -> target.edition().hasTexts()
                                        && !target.mutates()
                                        && !target.entry().name().equals("string->text"),
                                Kind.STRING),
                        Values.wrongIf(value -> value instanceof Text && Values.holds(value, 'ς'))),
                new Operator(
                        "wrong for a sigma in a mutable string",
                        "special-characters",
                        target -> target.slots(Kind.STRING)
                                .filter(slot -> target.edition().hasTexts()
                                        && target.parameter(slot).getType() != Text.class),
                        Values.wrongIf(value -> value instanceof MutableText && Values.holds(value, 'ς'))),
                misreads("reads NUL as a digit", ch -> ch == 0 ? '7' : ch, ":(alphabetic|whitespace|uc|lc)"),
                misreads("reads the low byte of a character", ch -> ch & 0xFF, BLIND),
                misreads(
                        "reads 16 bits of a character",
                        ch -> Character.isSurrogate((char) ch) ? ch : ch & 0xFFFF,
                        BLIND),
                new Operator(
                        "ignores the case of ASCII letters",
                        "value",
                        wholeOf(target -> target.named("prefix|suffix|contains|^string(=|<>)|mismatch$|scan")
                                && !target.named(CASE)),
                        Values.withArgument(value ->
                                Values.mapped(value, (index, ch) -> ch < 0x80 ? Character.toLowerCase(ch) : ch))),
                new Operator(
                        "takes case for one bit",
                        "characters",
                        wholeOf(target -> target.named("-ci") && !target.named(HASHES)),
                        Values.withArgument(value -> Values.mapped(value, (index, ch) -> ch == '@' ? '`' : ch))),
                new Operator(
                        "takes one more character for whitespace",
                        "characters",
                        wholeOf(target -> target.named("trim|whitespace")),
                        (sound, target, slot) -> args -> args.length == 1
                                ? sound.call(Values.mapped(
                                        args[0],
                                        (index, ch) ->
                                                ch == 0x2800 && (index == 0 || index == Values.lengthOf(args[0]) - 1)
                                                        ? ' '
                                                        : ch))
                                : sound.call(args)));
    }

    private static Operator wrongFor(String name, int ch, String likelyRule) {
        return new Operator(
                "wrong for " + name,
                likelyRule,
                target -> carriers(target).filter(slot -> isDemanded(target, ch)),
                Values.wrongIf(value -> Values.holds(value, ch)));
    }

    /** Where a word starts, at anything but a letter or a blank, is the implementation's choice. */
    private static boolean isDemanded(Target target, int ch) {
        return !target.named(HASHES)
                && !(target.edition().hasTexts() && target.named("titlecase") && !Character.isLetter(ch));
    }

    /** The procedures named by {@code indifferent} give the same for a character and its misreading. */
    private static Operator misreads(String name, IntUnaryOperator misreading, String indifferent) {
        return new Operator(
                name,
                "special-characters",
                target -> carriers(target)
                        .filter(slot -> !target.named(BLIND + "|" + indifferent)
                                && isDemanded(target, 0)
                                && !(target.mutates() && target.parameter(slot).getType() == MutableText.class)),
                Values.withArgument(value -> Values.mapped(value, (index, ch) -> misreading.applyAsInt(ch))));
    }

    /** Returns the arguments that hold characters. */
    private static IntStream carriers(Target target) {
        return target.slots(Kind.STRING, Kind.CHARACTER, Kind.SEQUENCE, Kind.REST)
                .filter(slot -> {
                    Parameter parameter = target.parameter(slot);
                    boolean isText =
                            parameter.getParameterizedType().getTypeName().matches(".*(Text|Piece).*")
                                    && !parameter.getName().equals("flags");
                    return isText || parameter.isAnnotationPresent(Char.class);
                });
    }
}

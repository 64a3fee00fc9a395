package dev.srfistrings.costs.fork;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharEquality;
import dev.srfistrings.api.CharFolder;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Char;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/**
 * Makes arguments of about one size from a method's signature, such that the procedure has to do all its work: compared
 * strings are equal, a pattern is absent, a list has many short strings, and a write changes widths.
 */
final class Arguments {
    private static final int WIDEST_CHAR = 0x1F600;
    private static final int PIECE_CHARS = 8;

    private final Backend backend;
    private final boolean mutable;
    private final Answers answers;
    private final int size;
    private final String content;

    /** Arguments that may be any textual are edited strings if {@code mutable}, and otherwise texts. */
    Arguments(Backend backend, boolean mutable, Answers answers, int size) {
        this.backend = backend;
        this.mutable = mutable;
        this.answers = answers;
        this.size = size;
        content = Alphabet.MIXED.string(size);
    }

    /** Returns whether the method has a parameter that may be a text or a mutable string. */
    static boolean takesAnyString(Method method) {
        return Arrays.stream(method.getGenericParameterTypes())
                .anyMatch(type -> type.getTypeName().matches(".*\\.(Textual|Piece|Object)\\b.*"));
    }

    static boolean needsMutable(Method method) {
        return Arrays.asList(method.getParameterTypes()).contains(MutableText.class);
    }

    /** Returns the ways of answering that must be tried, as it depends on the procedure which one is the most work. */
    static List<Answers> answersFor(Method method) {
        boolean asks = Arrays.stream(method.getParameters())
                .anyMatch(parameter -> IntPredicate.class.isAssignableFrom(parameter.getType())
                        || parameter.getName().equals("test"));
        return asks ? List.of(Answers.values()) : List.of(Answers.ALWAYS);
    }

    /**
     * Returns new arguments for the method.
     *
     * @throws IllegalArgumentException for a kind of parameter that is not known here
     */
    Object[] of(Method method) {
        return Arrays.stream(method.getParameters())
                .map(parameter -> value(method, parameter))
                .toArray();
    }

    private Object value(Method method, Parameter parameter) {
        String name = parameter.getName();
        boolean ofChars = parameter.isAnnotationPresent(Char.class);
        return switch (parameter.getType().getSimpleName()) {
            case "int" -> ofChars ? WIDEST_CHAR : number(method, parameter);
            case "long" -> (long) number(method, parameter);
            case "Text" -> backend.text(content);
            case "MutableText" -> string(name.equals("target") ? Alphabet.ASCII.string(2 * size) : content);
            case "Textual", "Piece" -> textual(contentFor(method, name));
            case "Textual[]", "Piece[]" ->
                name.equals("more") ? new Textual[] {textual(content)} : pieces().toArray(Textual[]::new);
            case "List" ->
                ofChars ? content.codePoints().boxed().toList() : name.equals("strings") ? pieces() : List.of();
            case "int[]" -> ofChars ? Alphabet.MIXED.chars(size) : restartVector();
            case "byte[]" -> bytes(method);
            case "String" -> content;
            case "Reader" -> new StringReader(content);
            case "StringWriter" -> new StringWriter().append(content);
            case "Grammar" -> Grammar.INFIX;
            case "CharSet" -> answers.chars();
            case "Object" -> name.equals("s") || name.equals("value") ? textual(content) : 0;
            default -> callback(parameter);
        };
    }

    private String contentFor(Method method, String name) {
        if (name.equals("pattern") || (name.equals("s2") && isSearch(method))) {
            return Alphabet.MIXED.markedPhrase();
        }
        return switch (name) {
            case "delimiter" -> " ";
            case "piece" -> Alphabet.MIXED.string(PIECE_CHARS);
            default -> content;
        };
    }

    /** A range leaves out the end of its string, since a whole one may be answered without work. */
    private int number(Method method, Parameter parameter) {
        int end = size - PIECE_CHARS;
        return switch (parameter.getName()) {
            case "start", "start1", "start2", "targetStart", "patternStart", "matched", "bound" -> 0;
            case "end" -> Arrays.asList(method.getParameterTypes()).contains(byte[].class) ? bytes(method).length : end;
            case "end1", "targetEnd", "index" -> end;
            case "end2" ->
                isSearch(method) ? Alphabet.MIXED.markedPhrase().codePoints().toArray().length : end;
            case "cursor", "count", "first", "second" -> size / 2;
            case "at", "from" -> 3;
            case "to", "limit" -> size;
            case "length" -> 2 * size;
            default -> throw unknown(parameter);
        };
    }

    private Object callback(Parameter parameter) {
        String name = parameter.getName();
        return switch (parameter.getType().getSimpleName()) {
            case "IntPredicate" -> (IntPredicate) answers::test;
            case "IntFunction" ->
                (IntFunction<?>) number -> name.equals("test") ? answers.test(number) : Piece.of(otherChar(number));
            case "IntUnaryOperator" -> (IntUnaryOperator) Arguments::otherChar;
            case "Predicate" -> (Predicate<Integer>) seed -> seed == size;
            case "UnaryOperator" -> (UnaryOperator<Integer>) seed -> seed + 1;
            case "ToIntFunction" -> (ToIntFunction<Integer>) Arguments::otherChar;
            case "Function" -> always(backend.text(Alphabet.MIXED.string(PIECE_CHARS)));
            case "CharFolder" -> (CharFolder<Object>) (ch, accumulated) -> accumulated;
            case "CharEquality" -> CharEquality.EXACT;
            case "IntConsumer" -> (IntConsumer) ch -> {};
            case "LongConsumer" -> (LongConsumer) cursor -> {};
            case "Consumer" -> (Consumer<Object>) chars -> {};
            default -> throw unknown(parameter);
        };
    }

    private static Function<Object, Text> always(Text piece) {
        return anything -> piece;
    }

    private static int otherChar(int number) {
        return Alphabet.MIXED.charAt(number + 1);
    }

    private static boolean isSearch(Method method) {
        return method.getName().startsWith("contains");
    }

    private byte[] bytes(Method method) {
        return switch (method.getName()) {
            case "fromUtf8" -> content.getBytes(UTF_8);
            case "fromUtf16" -> ("\uFEFF" + content).getBytes(UTF_16BE);
            case "fromUtf16Le" -> content.getBytes(UTF_16LE);
            default -> content.getBytes(UTF_16BE);
        };
    }

    private int[] restartVector() {
        return backend.srfi13().internals().makeKmpRestartVector(textual(Alphabet.MIXED.markedPhrase()));
    }

    private List<Textual> pieces() {
        return Collections.nCopies(size / PIECE_CHARS, textual(Alphabet.MIXED.string(PIECE_CHARS)));
    }

    private Textual textual(String chars) {
        return mutable ? string(chars) : backend.text(chars);
    }

    private MutableText string(String chars) {
        return Shapes.edited(backend, backend.mutable(backend.text(chars)));
    }

    private static IllegalArgumentException unknown(Parameter parameter) {
        return new IllegalArgumentException(
                "the sweep has no argument for " + parameter + " of " + parameter.getDeclaringExecutable());
    }

    /** What a criterion says of the characters. */
    enum Answers {
        ALWAYS,
        NEVER,
        /** Yes to all but the space between words. */
        BY_WORDS;

        boolean test(int ch) {
            return this == ALWAYS || (this == BY_WORDS && ch != ' ');
        }

        CharSet chars() {
            return this == BY_WORDS ? CharSet.of(' ').negate() : this == ALWAYS ? CharSet.FULL : CharSet.EMPTY;
        }
    }
}

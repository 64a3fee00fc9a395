package dev.srfistrings.dialects;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.OrFalse;
import dev.srfistrings.api.meta.Procedure;
import java.io.Reader;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The text type of the Vaquero language, above a backend's SRFI 13. A message is a method whose first argument is the
 * receiver. There is no character type: a character is a text of length one. Every text that is returned is new.
 *
 * <pre>{@code
 * Backend backend = Backend.named("utf8");
 * System.out.println(Vaquero.on(backend).lpad(backend.text("7"), backend.text("0"), 3)); // 007
 * }</pre>
 *
 * <p>A regex is a {@link java.util.regex.Pattern} with Unicode's character classes, and no match begins or ends inside
 * a character. The cost of matching is that of the JDK's backtracking engine on one pass over the text.
 *
 * <p>A bad regex, flag or literal throws {@link IllegalArgumentException}, with the index of the fault in characters.
 * So does a regex that repeats a group more often than the JDK's engine has stack for.
 */
public sealed interface Vaquero permits VaqueroOnSrfi13 {
    /**
     * Returns this library on {@code backend}. Cost: O(1).
     *
     * @throws UnsupportedOperationException if the backend lacks SRFI 13
     */
    static Vaquero on(Backend backend) {
        return new VaqueroOnSrfi13(backend);
    }

    /**
     * Reads a literal in double quotes, which must be all of {@code source}. Its escapes are {@code \t}, {@code \n},
     * {@code \r}, {@code \\} and {@code \"}.
     *
     * <p>Cost: O(n).
     */
    @Procedure("quoted-literal")
    MutableText readQuoted(Textual source);

    /**
     * Reads {@code #(text ...)}, which must be all of {@code source}. It has no escapes, its parentheses must balance,
     * and whitespace at both ends is dropped.
     *
     * <p>Cost: O(n).
     */
    @Procedure("#(text)")
    MutableText readText(Textual source);

    /**
     * Reads {@code #(template ...)} as {@link #readText} would, and then fills each hole, from the left. A hole is an
     * expression between double braces. {@code values} gets it without surrounding whitespace, and the {@code
     * toString} of the answer, which must not be null, is inserted and never expanded again.
     *
     * <p>Cost: O(n + r).
     */
    @Procedure("#(template)")
    MutableText readTemplate(Textual source, Function<Textual, ?> values);

    /** Returns whether {@code value} is a textual, mutable or not. Cost: O(1). */
    @Procedure("text?")
    boolean isText(@Nullable Object value);

    /** Returns the character at {@code index}, counted from 0, as a text. Cost: O(1). */
    @Procedure("<n>")
    MutableText ref(Textual s, int index);

    /** Returns the symbol {@code text}. Cost: O(1). */
    @Procedure("type")
    String type(Textual s);

    /** Returns a new text of the same characters. Cost: O(n). */
    @Procedure("clone")
    MutableText copy(Textual s);

    /** Returns the number of characters. Cost: O(1). */
    @Procedure("size")
    int size(Textual s);

    /** Returns whether there are any characters. Cost: O(1). */
    @Procedure("to-bool")
    boolean toBool(Textual s);

    /** Returns the symbol of this name. Cost: O(n). */
    @Procedure("to-symbol")
    String toSymbol(Textual s);

    /** Returns the keyword of this name: the symbol with a colon at its end. Cost: O(n). */
    @Procedure("to-keyword")
    String toKeyword(Textual s);

    /**
     * Returns the decimal number that {@code s} spells, or {@code null}. With a point or an exponent it is a {@link
     * Double}; otherwise an {@link Integer}, or a {@link BigInteger} if it does not fit one.
     *
     * <p>Cost: O(n), but that of multiplication for a {@code BigInteger}.
     */
    @Procedure("to-number")
    @Nullable
    Number toNumber(Textual s);

    /** Returns a port that reads the present characters. Cost: O(n). */
    @Procedure("to-stream")
    Reader toStream(Textual s);

    /** Returns whether every character is {@linkplain Character#isAlphabetic alphabetic}. Cost: O(n). */
    @Procedure("alphabetic?")
    boolean isAlphabetic(Textual s);

    /** Returns whether every character is a decimal digit, of any script. Cost: O(n). */
    @Procedure("numeric?")
    boolean isNumeric(Textual s);

    /** Returns whether every character is in {@link CharSet#UNICODE_WHITESPACE}. Cost: O(n). */
    @Procedure("whitespace?")
    boolean isWhitespace(Textual s);

    /** Returns whether every character is in upper case, which no digit is. Cost: O(n). */
    @Procedure("uc?")
    boolean isUpperCase(Textual s);

    /** Returns whether every character is in lower case, which no digit is. Cost: O(n). */
    @Procedure("lc?")
    boolean isLowerCase(Textual s);

    /** Stores the first character of {@code value} at {@code index}. Cost: that of {@link MutableText#set}. */
    @Procedure("set!")
    void set(MutableText s, int index, Textual value);

    /** Returns the first {@code count} characters, which {@code s} must have. Cost: O(r). */
    @Procedure("take")
    MutableText take(Textual s, int count);

    /** Returns all but the first {@code count} characters, which {@code s} must have. Cost: O(r). */
    @Procedure("drop")
    MutableText drop(Textual s, int count);

    /** Returns the text without whitespace at either end. Cost: O(n). */
    @Procedure("trim")
    MutableText trim(Textual s);

    /** Returns the text without whitespace at its left end. Cost: O(n). */
    @Procedure("ltrim")
    MutableText ltrim(Textual s);

    /** Returns the text without whitespace at its right end. Cost: O(n). */
    @Procedure("rtrim")
    MutableText rtrim(Textual s);

    /** Pads with the first character of {@code pad}, or cuts, on the left. Cost: O(r). */
    @Procedure("lpad")
    MutableText lpad(Textual s, Textual pad, int length);

    /** Pads with the first character of {@code pad}, or cuts, on the right. Cost: O(r). */
    @Procedure("rpad")
    MutableText rpad(Textual s, Textual pad, int length);

    /** Returns the text without one final line feed. A carriage return stays. Cost: O(n). */
    @Procedure("chomp")
    MutableText chomp(Textual s);

    /** Returns where {@code subtext}, which is no regex, first occurs, or -1. Cost: that of SRFI 13's search. */
    @Procedure("index")
    @OrFalse
    int index(Textual s, Textual subtext);

    /** As {@link #match(Textual, Textual, Textual)}, with no flags. Cost: O(n) plus matching. */
    boolean match(Textual s, Textual regex);

    /** Returns whether the regex matches anywhere. The flag {@code i} ignores case. Cost: O(n) plus matching. */
    @Procedure("match")
    boolean match(Textual s, Textual regex, Textual flags);

    /** Returns the non-empty fields between matches; an empty regex gives each character. Cost: O(n) plus matching. */
    @Procedure("split")
    List<MutableText> split(Textual s, Textual regex);

    /**
     * Returns the groups of each match, with {@code null} for a group that took no part.
     *
     * <p>Cost: O(n + r) plus matching.
     */
    @Procedure("capture")
    List<List<@Nullable MutableText>> capture(Textual s, Textual regex);

    /** As {@link #replace(Textual, Textual, Textual, Textual)}, with no flags. Cost: O(n + r) plus matching. */
    MutableText replace(Textual s, Textual regex, Textual replacement);

    /**
     * Returns the text with {@code replacement}, taken literally, in place of the first match. The flag {@code g}
     * replaces every match, and {@code i} ignores case.
     *
     * <p>Cost: O(n + r) plus matching.
     */
    @Procedure("replace")
    MutableText replace(Textual s, Textual regex, Textual replacement, Textual flags);
}

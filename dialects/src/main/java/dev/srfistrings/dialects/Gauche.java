package dev.srfistrings.dialects;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Char;
import dev.srfistrings.api.meta.OrFalse;
import dev.srfistrings.api.meta.Procedure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The string utilities of Gauche's reference manual of 2002, above a backend's SRFI 13.
 *
 * <pre>{@code
 * Backend backend = Backend.named("utf8");
 * System.out.println(Gauche.on(backend).split(backend.text("a/b"), '/')); // [a, b]
 * }</pre>
 */
public sealed interface Gauche permits GaucheOnSrfi13 {
    /**
     * Returns this library on {@code backend}. Cost: O(1).
     *
     * @throws UnsupportedOperationException if the backend lacks SRFI 13
     */
    static Gauche on(Backend backend) {
        return new GaucheOnSrfi13(backend.srfi13());
    }

    /** What {@code string-scan} returns. The examples scan {@code "a=b"} for {@code "="}. */
    enum ScanMode {
        /** A {@link Scanned.Index}: 1. */
        INDEX("index"),
        /** A {@link Scanned.Part}: {@code "a"}. */
        BEFORE("before"),
        /** A {@link Scanned.Part}: {@code "b"}. */
        AFTER("after"),
        /** Gauche's {@code before*}. {@link Scanned.Parts}: {@code "a"} and {@code "=b"}. */
        CUT_BEFORE("before*"),
        /** Gauche's {@code after*}. {@link Scanned.Parts}: {@code "a="} and {@code "b"}. */
        CUT_AFTER("after*"),
        /** {@link Scanned.Parts}: {@code "a"} and {@code "b"}. */
        BOTH("both");

        private final String symbol;

        ScanMode(String symbol) {
            this.symbol = symbol;
        }

        /** Returns Gauche's name for this mode. */
        @Override
        public String toString() {
            return symbol;
        }
    }

    /** The one or two values of {@code string-scan}. Each is {@code #f} if the item does not occur. */
    sealed interface Scanned {
        /** Where the item starts. */
        record Index(@OrFalse int index) implements Scanned {}

        /** One side of the item. */
        record Part(@Nullable MutableText part) implements Scanned {}

        /** Both sides. */
        record Parts(@Nullable MutableText left, @Nullable MutableText right) implements Scanned {}
    }

    /** Returns the range as a new string. Cost: O(r). */
    @Procedure("substring")
    MutableText substring(Textual s, int start, int end);

    /** Returns a new string of all the characters. Cost: O(r), plus the number of strings. */
    @Procedure("string-append")
    MutableText append(Textual... strings);

    /** As {@link #toList(Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    @Char
    default List<Integer> toList(Textual s) {
        return toList(s, 0, s.length());
    }

    /** Lists the characters of the range. Cost: O(n). */
    @Procedure("string->list")
    @Char
    List<Integer> toList(Textual s, int start, int end);

    /** Returns a new string of these characters. Cost: O(r). */
    @Procedure("list->string")
    MutableText fromList(@Char List<Integer> chars);

    /** As {@link #copy(Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default MutableText copy(Textual s) {
        return copy(s, 0, s.length());
    }

    /** As {@link #substring}. Cost: O(r). */
    @Procedure("string-copy")
    MutableText copy(Textual s, int start, int end);

    /** As {@link #fill(MutableText, int, int, int)}, with all of {@code s}. Cost: O(n). */
    default MutableText fill(MutableText s, @Char int ch) {
        return fill(s, ch, 0, s.length());
    }

    /** Overwrites the range with {@code ch}, and returns {@code s}. Cost: O(n), plus that of one edit. */
    @Procedure("string-fill!")
    MutableText fill(MutableText s, @Char int ch, int start, int end);

    /** Joins with one space between the strings. Cost: O(r), plus the number of strings. */
    MutableText join(List<? extends Textual> strings);

    /** Joins with {@code delimiter} between the strings. Cost: O(r), plus the number of strings. */
    default MutableText join(List<? extends Textual> strings, Textual delimiter) {
        return join(strings, delimiter, Grammar.INFIX);
    }

    /**
     * Joins with {@code delimiter} where {@code grammar} puts it. Cost: O(r), plus the number of strings.
     *
     * @throws IllegalArgumentException for no strings under {@link Grammar#STRICT_INFIX}
     */
    @Procedure("string-join")
    MutableText join(List<? extends Textual> strings, Textual delimiter, Grammar grammar);

    /** Returns where {@code item} first occurs, or -1. An empty one occurs at 0. Cost: that of SRFI 13's search. */
    @OrFalse
    int scan(Textual s, Piece item);

    /** Returns what {@code mode} asks about the first occurrence of {@code item}. Cost: the search, plus O(r). */
    @Procedure("string-scan")
    Scanned scan(Textual s, Piece item, ScanMode mode);

    /** Returns the fields between occurrences of {@code ch}, empty ones too, so always at least one. Cost: O(n). */
    @Procedure("string-split")
    List<MutableText> split(Textual s, @Char int ch);
}

package dev.srfistrings.costs.fork;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Srfi140;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Concatenation;
import dev.srfistrings.api.sections.Searching;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reaches an operation through whichever SRFI the backend supplies, those of immutable texts first. A method throws
 * {@link Lacking} if there is none.
 */
final class Doors {
    private final Backend backend;
    private final @Nullable Srfi135 srfi135;
    private final @Nullable Srfi140 srfi140;
    private final @Nullable Srfi13 srfi13;
    private final @Nullable Srfi130 srfi130;

    Doors(Backend backend) {
        this.backend = backend;
        srfi135 = ifSupplied(backend::srfi135);
        srfi140 = ifSupplied(backend::srfi140);
        srfi13 = ifSupplied(backend::srfi13);
        srfi130 = ifSupplied(backend::srfi130);
    }

    static <T> @Nullable T ifSupplied(Supplier<T> accessor) {
        try {
            return accessor.get();
        } catch (UnsupportedOperationException lacking) {
            return null;
        }
    }

    /** Returns every way to ask for a text's length or kind. The SRFIs want each in O(1). */
    List<Consumer<Text>> lengths() {
        List<Consumer<Text>> ways = new ArrayList<>(List.of(Text::length));
        if (srfi135 != null) {
            ways.addAll(List.of(
                    srfi135::textLength, srfi135::length, srfi135::isNull, srfi135::isText, srfi135::isTextual));
        }
        if (srfi140 != null) {
            ways.addAll(List.of(srfi140::length, srfi140::isNull, srfi140::isString, srfi140::isIstring));
        }
        return ways;
    }

    /** Returns every way to read a character of a text. The SRFIs want each in O(1). */
    List<ObjIntConsumer<Text>> reads() {
        List<ObjIntConsumer<Text>> ways = new ArrayList<>(List.of(Text::ref));
        if (srfi135 != null) {
            ways.addAll(List.of(srfi135::textRef, srfi135::ref));
        }
        if (srfi140 != null) {
            ways.add(srfi140::ref);
        }
        return ways;
    }

    Srfi130 cursors() {
        return orLacking(srfi130);
    }

    MutableText mutable(Text content) {
        return orLacking(ifSupplied(() -> backend.mutable(content)));
    }

    private static <T> T orLacking(@Nullable T supplied) {
        if (supplied == null) {
            throw new Lacking();
        }
        return supplied;
    }

    Textual slice(Text text, int start, int end) {
        if (srfi135 != null) {
            return srfi135.subtext(text, start, end);
        }
        if (srfi140 != null) {
            return srfi140.substring(text, start, end);
        }
        return srfi13 != null
                ? srfi13.substringShared(text, start, end)
                : cursors().substring(text, start, end);
    }

    Textual append(Textual first, Textual second) {
        Concatenation<?> library = concatenation();
        return library != null ? library.append(first, second) : concatenate(List.of(first, second));
    }

    Textual concatenate(List<? extends Textual> pieces) {
        Concatenation<?> library = concatenation();
        return library != null ? library.concatenate(pieces) : cursors().concatenate(pieces);
    }

    long index(Text text, IntPredicate criterion) {
        Searching library = searching();
        return library != null ? library.index(text, criterion) : cursors().index(text, criterion);
    }

    long contains(Text text, Text pattern) {
        Searching library = searching();
        return library != null ? library.contains(text, pattern) : cursors().contains(text, pattern);
    }

    private @Nullable Concatenation<?> concatenation() {
        return srfi135 != null ? srfi135 : srfi140 != null ? srfi140 : srfi13;
    }

    private @Nullable Searching searching() {
        return srfi135 != null ? srfi135 : srfi140 != null ? srfi140 : srfi13;
    }

    /** Says that the backend does not supply something, which is not the same as supplying it and then throwing. */
    static final class Lacking extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}

package dev.srfistrings.costs.fork;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Srfi140;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Inheriting;
import dev.srfistrings.inventory.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reaches an operation through whichever SRFI of the backend's has its procedure, its own before an inherited one, and those of immutable texts first. A
 * method throws {@link Lacking} if there is none.
 */
@SuppressWarnings("ReturnValueIgnored") // Only the steps matter.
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

    private record Way<W>(W calls, Origin origin) {}

    /** Returns the way to an operation through one library, if that has the procedure. */
    private <L, W> Stream<Way<W>> way(
            @Nullable L library, Class<? super L> type, String javaName, Function<L, W> calls) {
        return library == null
                ? Stream.of()
                : Stream.of(new Way<>(calls.apply(library), Origin.of(backend, library, type, javaName)))
                        .filter(way -> way.origin() != Origin.LACKING);
    }

    private static <W> Stream<Way<W>> directly(W calls) {
        return Stream.of(new Way<>(calls, Origin.INHERITED));
    }

    /** The backend's own come first. */
    @SafeVarargs
    private static <W> List<W> all(Stream<Way<W>>... ways) {
        List<Way<W>> all = new ArrayList<>();
        for (Stream<Way<W>> way : ways) {
            way.forEach(all::add);
        }
        return all.stream()
                .sorted(Comparator.comparing(Way::origin))
                .map(Way::calls)
                .toList();
    }

    private static <W> W first(List<W> ways) {
        if (ways.isEmpty()) {
            throw new Lacking();
        }
        return ways.get(0);
    }

    /** Returns every way to ask for a string's length or kind. The SRFIs want each in O(1) on a text. */
    List<Consumer<Textual>> lengths(boolean ofText) {
        return Doors.<Consumer<Textual>>all(
                directly(Textual::length),
                way(ofText ? srfi135 : null, Srfi135.class, "textLength", srfi -> text -> srfi.textLength((Text) text)),
                way(srfi135, Srfi135.class, "length", srfi -> srfi::length),
                way(srfi135, Srfi135.class, "isNull", srfi -> srfi::isNull),
                way(srfi135, Srfi135.class, "isText", srfi -> srfi::isText),
                way(srfi135, Srfi135.class, "isTextual", srfi -> srfi::isTextual),
                way(srfi140, Srfi140.class, "length", srfi -> srfi::length),
                way(srfi140, Srfi140.class, "isNull", srfi -> srfi::isNull),
                way(srfi140, Srfi140.class, "isString", srfi -> srfi::isString),
                way(srfi140, Srfi140.class, "isIstring", srfi -> srfi::isIstring));
    }

    /** Returns every way to read a character. The SRFIs want each in O(1) on a text. */
    List<ObjIntConsumer<Textual>> reads(boolean ofText) {
        return Doors.<ObjIntConsumer<Textual>>all(
                directly(Textual::ref),
                way(
                        ofText ? srfi135 : null,
                        Srfi135.class,
                        "textRef",
                        srfi -> (text, index) -> srfi.textRef((Text) text, index)),
                way(srfi135, Srfi135.class, "ref", srfi -> srfi::ref),
                way(srfi140, Srfi140.class, "ref", srfi -> srfi::ref));
    }

    Srfi130 cursors() {
        Srfi130 srfi130 = this.srfi130;
        if (srfi130 == null
                || Stream.of("cursorStart", "cursorNext", "cursorPrev", "indexToCursor", "ref")
                        .anyMatch(name -> Origin.of(backend, srfi130, Srfi130.class, name) == Origin.LACKING)) {
            throw new Lacking();
        }
        return srfi130;
    }

    MutableText mutable(Textual content) {
        MutableText string = ifSupplied(() -> backend.mutable(content));
        if (string == null) {
            throw new Lacking();
        }
        return string;
    }

    MutableText makeString(int length, int fill) {
        return first(Doors.<Supplier<MutableText>>all(
                        way(srfi140, Srfi140.class, "makeString", srfi -> () -> srfi.makeString(length, fill)),
                        way(srfi13, Srfi13.class, "makeString", srfi -> () -> srfi.makeString(length, fill))))
                .get();
    }

    Slicer slicer(boolean ofText) {
        return first(Doors.<Slicer>all(
                way(
                        ofText ? srfi135 : null,
                        Srfi135.class,
                        "subtext",
                        srfi -> (text, start, end) -> srfi.subtext((Text) text, start, end)),
                way(srfi135, Srfi135.class, "subtextual", srfi -> srfi::subtextual),
                way(srfi140, Srfi140.class, "substring", srfi -> srfi::substring),
                way(srfi13, Srfi13.class, "substringShared", srfi -> srfi::substringShared),
                way(srfi130, Srfi130.class, "substring", srfi -> srfi::substring)));
    }

    /** Returns what drops the first character. */
    Function<Textual, Textual> dropper() {
        return first(Doors.<Function<Textual, Textual>>all(
                way(srfi135, Srfi135.class, "drop", srfi -> text -> srfi.drop(text, 1)),
                way(srfi140, Srfi140.class, "drop", srfi -> text -> srfi.drop(text, 1)),
                way(srfi13, Srfi13.class, "drop", srfi -> text -> srfi.drop(text, 1)),
                way(srfi130, Srfi130.class, "drop", srfi -> text -> srfi.drop(text, 1))));
    }

    BinaryOperator<Textual> appender() {
        return first(Doors.<BinaryOperator<Textual>>all(
                way(srfi135, Srfi135.class, "append", srfi -> srfi::append),
                way(srfi140, Srfi140.class, "append", srfi -> srfi::append),
                way(srfi13, Srfi13.class, "append", srfi -> srfi::append),
                way(
                        srfi130,
                        Srfi130.class,
                        "concatenate",
                        srfi -> (left, right) -> srfi.concatenate(List.of(left, right)))));
    }

    Function<List<? extends Textual>, Textual> concatenator() {
        return first(Doors.<Function<List<? extends Textual>, Textual>>all(
                way(srfi135, Srfi135.class, "concatenate", srfi -> srfi::concatenate),
                way(srfi140, Srfi140.class, "concatenate", srfi -> srfi::concatenate),
                way(srfi13, Srfi13.class, "concatenate", srfi -> srfi::concatenate),
                way(srfi130, Srfi130.class, "concatenate", srfi -> srfi::concatenate)));
    }

    BiConsumer<Textual, IntPredicate> indexer() {
        return first(Doors.<BiConsumer<Textual, IntPredicate>>all(
                way(srfi135, Srfi135.class, "index", srfi -> srfi::index),
                way(srfi140, Srfi140.class, "index", srfi -> srfi::index),
                way(srfi13, Srfi13.class, "index", srfi -> srfi::index),
                way(srfi130, Srfi130.class, "index", srfi -> srfi::index)));
    }

    BiConsumer<Textual, Textual> searcher() {
        return first(Doors.<BiConsumer<Textual, Textual>>all(
                way(srfi135, Srfi135.class, "contains", srfi -> srfi::contains),
                way(srfi140, Srfi140.class, "contains", srfi -> srfi::contains),
                way(srfi13, Srfi13.class, "contains", srfi -> srfi::contains),
                way(srfi130, Srfi130.class, "contains", srfi -> srfi::contains)));
    }

    BiConsumer<Textual, Textual> comparer(boolean ofText) {
        return ofText
                ? (first, second) -> ((Text) first).compareTo((Text) second)
                : first(Doors.<BiConsumer<Textual, Textual>>all(
                        way(srfi135, Srfi135.class, "isLess", srfi -> srfi::isLess),
                        way(srfi140, Srfi140.class, "isLess", srfi -> srfi::isLess),
                        way(srfi13, Srfi13.class, "isLess", srfi -> srfi::isLess)));
    }

    /** A kernel's {@code hashCode} is fixed, so the backend's own hash is in SRFI 13. */
    Consumer<Textual> hasher() {
        return first(Doors.<Consumer<Textual>>all(
                directly(Textual::hashCode),
                way(srfi13 instanceof Inheriting ? srfi13 : null, Srfi13.class, "hash", srfi -> srfi::hash)));
    }

    @FunctionalInterface
    interface Slicer {
        Textual slice(Textual text, int start, int end);
    }

    /** Says that the backend does not supply something, which is not the same as supplying it and then throwing. */
    static final class Lacking extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}

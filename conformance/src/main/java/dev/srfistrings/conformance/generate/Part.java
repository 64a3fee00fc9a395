package dev.srfistrings.conformance.generate;

import static dev.srfistrings.conformance.scheme.Data.form;

import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.inventory.Datum;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The value of one variable of a call, in a form that can be made smaller. */
public sealed interface Part {
    /** Returns the expressions that stand in the variable's place: one, but for {@link Several}. */
    List<?> render(Call call);

    /** Returns simpler parts, the boldest step first. */
    Stream<Part> simpler();

    /** Applies {@code change} to each part that holds no others. */
    default Part mapLeaves(UnaryOperator<Part> change) {
        return change.apply(this);
    }

    /** Returns each part in this one that holds no others. */
    default List<Part> leaves() {
        List<Part> leaves = new ArrayList<>();
        mapLeaves(leaf -> {
            leaves.add(leaf);
            return leaf;
        });
        return leaves;
    }

    /** A piece of source. */
    record Fixed(Object datum) implements Part {
        @Override
        public List<?> render(Call call) {
            return List.of(datum);
        }

        @Override
        public Stream<Part> simpler() {
            return Stream.of();
        }
    }

    /** A number; a position if it has an {@code owner}, the variable that holds its string. */
    record Count(int value, @Nullable String owner, boolean asCursor) implements Part {
        public static Count of(int value) {
            return new Count(value, null, false);
        }

        public Count withValue(int other) {
            return new Count(other, owner, asCursor);
        }

        @Override
        public List<?> render(Call call) {
            if (owner == null) {
                return List.of(value);
            }
            if (asCursor) {
                return List.of(
                        call.signature().edition() == Edition.CHIBI
                                ? DialectParts.chibiCursor(owner, value)
                                : form("string-index->cursor", owner, value));
            }
            return List.of(call.parts().get(owner) instanceof Chars chars ? chars.offsetOf(value) : value);
        }

        @Override
        public Stream<Part> simpler() {
            return IntStream.of(0, -1, value / 2, value - Integer.signum(value))
                    .filter(other -> Math.abs((long) other) < Math.abs((long) value) && (other >= 0 || value < 0))
                    .distinct()
                    .mapToObj(this::withValue);
        }
    }

    /** What holds a sequence of characters. */
    enum Holder {
        STRING,
        TEXT,
        MUTABLE,
        LIST,
        VECTOR,
        ARGUMENTS,
        UTF_8,
        UTF_16BE,
        UTF_16LE;

        @Nullable
        Charset charset() {
            return name().startsWith("UTF") ? Charset.forName(name().replace('_', '-')) : null;
        }
    }

    /** Characters. A {@link Holder#STRING} may be of any {@code kind}. */
    record Chars(Str chars, Holder holder, Shape.Kind kind, Shape shape, int salt) implements Part {
        public Chars withChars(Str other) {
            return new Chars(other, holder, kind, shape, salt);
        }

        public Chars with(Shape.Kind otherKind, Shape otherShape) {
            return new Chars(chars, holder, otherKind, otherShape, salt);
        }

        public boolean isString() {
            return holder == Holder.STRING || holder == Holder.TEXT || holder == Holder.MUTABLE;
        }

        /** Positions in a bytevector count bytes. One that is out of bounds stays so. */
        public int offsetOf(int index) {
            Charset charset = holder.charset();
            if (charset == null || index < 0 || index == Integer.MAX_VALUE) {
                return index;
            }
            int inside = Math.min(index, chars.length());
            return chars.slice(0, inside).toString().getBytes(charset).length + 2 * (index - inside);
        }

        @Override
        public List<?> render(Call call) {
            Charset charset = holder.charset();
            if (shape == Shape.BUILT && !isString()) {
                return List.of(Builders.sequence(call.signature().edition(), holder, chars));
            }
            if (charset != null) {
                return List.of(Data.Bytes.of(chars.toString().getBytes(charset)));
            }
            if (isString()) {
                return List.of(shape.build(call.signature().edition(), kind, chars, salt));
            }
            List<Datum.Char> items = Data.characters(chars.chars());
            return holder == Holder.ARGUMENTS
                    ? items
                    : List.of(form("quote", holder == Holder.LIST ? items : new Datum.Vector(items)));
        }

        @Override
        public Stream<Part> simpler() {
            Stream.Builder<Part> plainer = Stream.builder();
            if (shape != Shape.FRESH) {
                plainer.add(with(kind, Shape.FRESH));
            }
            if (holder == Holder.STRING && kind != Shape.Kind.LITERAL) {
                plainer.add(with(Shape.Kind.LITERAL, shape));
            }
            return Stream.concat(
                    plainer.build(),
                    Shrinker.cuts(chars.length())
                            .map(cut -> withChars(chars.splice(cut.start(), cut.end(), Str.of()))));
        }
    }

    /** One item many times over, in a row of parts. */
    record Repeated(Part item, int times) implements Part {
        @Override
        public List<?> render(Call call) {
            return List.of(new Spread(form("make-list", times, item.render(call).get(0))));
        }

        @Override
        public Stream<Part> simpler() {
            return Stream.of();
        }

        @Override
        public Part mapLeaves(UnaryOperator<Part> change) {
            return new Repeated(item.mapLeaves(change), times);
        }
    }

    /** Parts in a row. Those of a {@code form} make one list and all stay; the others may be dropped. */
    record Several(List<Part> items, boolean isForm) implements Part {
        /** Returns the list of these items, each a part or a piece of source. */
        public static Several formOf(Object... items) {
            return new Several(
                    form(items).stream()
                            .map(item -> item instanceof Part part ? part : new Fixed(item))
                            .toList(),
                    true);
        }

        @Override
        public List<?> render(Call call) {
            List<Object> rendered = new ArrayList<>();
            items.forEach(item -> rendered.addAll(item.render(call)));
            return isForm ? List.of(rendered) : rendered;
        }

        @Override
        public Stream<Part> simpler() {
            Stream<Part> fewer =
                    Shrinker.cuts(isForm ? 0 : items.size()).map(cut -> spliced(cut.start(), cut.end(), List.of()));
            Stream<Part> smaller = IntStream.range(0, items.size())
                    .boxed()
                    .flatMap(slot -> items.get(slot).simpler().map(item -> spliced(slot, slot + 1, List.of(item))));
            return Stream.concat(fewer, smaller);
        }

        @Override
        public Part mapLeaves(UnaryOperator<Part> change) {
            List<Part> changed = new ArrayList<>(items);
            changed.replaceAll(item -> item.mapLeaves(change));
            return new Several(changed, isForm);
        }

        private Part spliced(int start, int end, List<Part> replacement) {
            List<Part> changed = new ArrayList<>(items);
            changed.subList(start, end).clear();
            changed.addAll(start, replacement);
            return new Several(changed, isForm);
        }
    }
}

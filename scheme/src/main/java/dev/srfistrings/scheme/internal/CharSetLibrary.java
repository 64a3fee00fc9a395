package dev.srfistrings.scheme.internal;

import dev.srfistrings.api.CharFolder;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Char;
import dev.srfistrings.api.meta.Procedure;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The procedures of SRFI 14 on the immutable {@link CharSet}. A cursor is a member's scalar value. */
public final class CharSetLibrary {
    /** Each of these also has a name that ends in {@code !}, which may return a new set, and here always does. */
    public static final List<String> LINEAR_UPDATES = List.of(
            "list->char-set",
            "string->char-set",
            "ucs-range->char-set",
            "char-set-unfold",
            "char-set-filter",
            "char-set-adjoin",
            "char-set-delete",
            "char-set-complement",
            "char-set-union",
            "char-set-intersection",
            "char-set-difference",
            "char-set-xor",
            "char-set-diff+intersection");

    private static final int END = Character.MAX_CODE_POINT + 1;

    /** The two values of {@code char-set-diff+intersection}. */
    public record Partition(CharSet difference, CharSet intersection) {}

    private final Function<String, Textual> strings;

    public CharSetLibrary(Function<String, Textual> strings) {
        this.strings = strings;
    }

    @Procedure("char-set?")
    public boolean isCharSet(Object value) {
        return value instanceof CharSet;
    }

    @Procedure("char-set=")
    public boolean areEqual(CharSet... sets) {
        return chain(sets, CharSet::equals);
    }

    @Procedure("char-set<=")
    public boolean areNested(CharSet... sets) {
        return chain(sets, (inner, outer) -> inner.union(outer).equals(outer));
    }

    public int hash(CharSet set) {
        return hash(set, 0);
    }

    @Procedure("char-set-hash")
    public int hash(CharSet set, int bound) {
        return Math.floorMod(set.hashCode(), bound > 0 ? bound : Integer.MAX_VALUE);
    }

    @Procedure("char-set-cursor")
    public int cursor(CharSet set) {
        return cursorNext(set, -1);
    }

    @Procedure("char-set-cursor-next")
    public int cursorNext(CharSet set, int cursor) {
        return IntStream.range(cursor + 1, END).filter(set).findFirst().orElse(END);
    }

    @Procedure("end-of-char-set?")
    public boolean isEnd(int cursor) {
        return cursor == END;
    }

    @Procedure("char-set-ref")
    public @Char int ref(CharSet set, int cursor) {
        if (!set.test(cursor)) {
            throw new IllegalArgumentException("char-set-ref: the cursor is at no member of the set");
        }
        return cursor;
    }

    @Procedure("char-set-fold")
    public <T> T fold(CharFolder<T> folder, T initial, CharSet set) {
        T accumulated = initial;
        for (int ch : set.codePoints().toArray()) {
            accumulated = folder.apply(ch, accumulated);
        }
        return accumulated;
    }

    public <T> CharSet unfold(Predicate<T> stop, ToIntFunction<T> mapper, UnaryOperator<T> successor, T seed) {
        return unfold(stop, mapper, successor, seed, CharSet.EMPTY);
    }

    @Procedure("char-set-unfold")
    public <T> CharSet unfold(
            Predicate<T> stop, ToIntFunction<T> mapper, UnaryOperator<T> successor, T seed, CharSet base) {
        IntStream.Builder members = IntStream.builder();
        for (T state = seed; !stop.test(state); state = successor.apply(state)) {
            members.add(mapper.applyAsInt(state));
        }
        return adjoin(base, members.build().toArray());
    }

    @Procedure("char-set-for-each")
    public void forEach(@Char IntConsumer action, CharSet set) {
        set.codePoints().forEach(action);
    }

    @Procedure("char-set-map")
    public CharSet map(@Char IntUnaryOperator mapper, CharSet set) {
        return of(set.codePoints().map(mapper).toArray());
    }

    @Procedure("char-set-copy")
    public CharSet copy(CharSet set) {
        return set;
    }

    @Procedure("char-set")
    public CharSet of(@Char int... members) {
        return CharSet.of(members);
    }

    public CharSet fromList(@Char List<Integer> members) {
        return fromList(members, CharSet.EMPTY);
    }

    @Procedure("list->char-set")
    public CharSet fromList(@Char List<Integer> members, CharSet base) {
        return adjoin(base, members.stream().mapToInt(Integer::intValue).toArray());
    }

    public CharSet fromString(Textual s) {
        return fromString(s, CharSet.EMPTY);
    }

    @Procedure("string->char-set")
    public CharSet fromString(Textual s, CharSet base) {
        return adjoin(base, s.codePoints().distinct().toArray());
    }

    public CharSet filter(IntPredicate keep, CharSet set) {
        return filter(keep, set, CharSet.EMPTY);
    }

    @Procedure("char-set-filter")
    public CharSet filter(IntPredicate keep, CharSet set, CharSet base) {
        return adjoin(base, set.codePoints().filter(keep).toArray());
    }

    public CharSet fromRange(int lower, int upper) {
        return fromRange(lower, upper, false);
    }

    public CharSet fromRange(int lower, int upper, boolean strict) {
        return fromRange(lower, upper, strict, CharSet.EMPTY);
    }

    /** Unless it is {@code strict}, codes past the last character are left out. */
    @Procedure("ucs-range->char-set")
    public CharSet fromRange(int lower, int upper, boolean strict, CharSet base) {
        return base.union(
                strict ? CharSet.ofRanges(lower, upper) : CharSet.ofRanges(Math.min(lower, END), Math.min(upper, END)));
    }

    @Procedure("->char-set")
    public CharSet coerce(Object value) {
        if (value instanceof Textual s) {
            return fromString(s);
        }
        if (value instanceof gnu.text.Char character) {
            return CharSet.of(character.intValue());
        }
        if (value instanceof CharSet set) {
            return set;
        }
        throw new IllegalArgumentException("->char-set: argument 1 must be a string, a character or a char-set");
    }

    @Procedure("char-set-size")
    public int size(CharSet set) {
        return count(ch -> true, set);
    }

    @Procedure("char-set-count")
    public int count(IntPredicate test, CharSet set) {
        return (int) set.codePoints().filter(test).count();
    }

    @Procedure("char-set->list")
    public @Char List<Integer> toList(CharSet set) {
        return set.codePoints().boxed().toList();
    }

    @Procedure("char-set->string")
    public Textual toText(CharSet set) {
        int[] members = set.codePoints().toArray();
        return strings.apply(new String(members, 0, members.length));
    }

    @Procedure("char-set-contains?")
    public boolean contains(CharSet set, @Char int ch) {
        return set.test(ch);
    }

    @Procedure("char-set-every")
    public Object every(@Char IntFunction<Object> test, CharSet set) {
        return lastWitness(test, set, true);
    }

    @Procedure("char-set-any")
    public Object any(@Char IntFunction<Object> test, CharSet set) {
        return lastWitness(test, set, false);
    }

    @Procedure("char-set-adjoin")
    public CharSet adjoin(CharSet set, @Char int... members) {
        return set.union(of(members));
    }

    @Procedure("char-set-delete")
    public CharSet delete(CharSet set, @Char int... members) {
        return difference(set, of(members));
    }

    @Procedure("char-set-complement")
    public CharSet complement(CharSet set) {
        return set.negate();
    }

    @Procedure("char-set-union")
    public CharSet union(CharSet... sets) {
        return Arrays.stream(sets).reduce(CharSet.EMPTY, CharSet::union);
    }

    @Procedure("char-set-intersection")
    public CharSet intersection(CharSet... sets) {
        return Arrays.stream(sets).reduce(CharSet.FULL, CharSet::intersection);
    }

    @Procedure("char-set-difference")
    public CharSet difference(CharSet set, CharSet... others) {
        return set.intersection(union(others).negate());
    }

    @Procedure("char-set-xor")
    public CharSet xor(CharSet... sets) {
        return Arrays.stream(sets)
                .reduce(CharSet.EMPTY, (one, other) -> difference(one.union(other), one.intersection(other)));
    }

    @Procedure("char-set-diff+intersection")
    public Partition partition(CharSet set, CharSet... others) {
        return new Partition(difference(set, others), set.intersection(union(others)));
    }

    /** Returns the first result whose truth is not {@code goOn}, or else the last. */
    private static Object lastWitness(IntFunction<Object> test, CharSet set, boolean goOn) {
        Object witness = goOn;
        for (int ch : set.codePoints().toArray()) {
            witness = test.apply(ch);
            if (witness.equals(false) == goOn) {
                break;
            }
        }
        return witness;
    }

    private static boolean chain(CharSet[] sets, BiPredicate<CharSet, CharSet> relation) {
        return IntStream.range(1, sets.length).allMatch(index -> relation.test(sets[index - 1], sets[index]));
    }
}

package dev.srfistrings.conformance.model;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.inventory.Datum;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** The arguments of one call of the model. Each accessor throws {@link Erroneous} for a value that will not do. */
final class Args {
    final Edition edition;
    private final Model model;
    private final List<Object> values;

    Args(Model model, Edition edition, Object[] values) {
        this.model = model;
        this.edition = edition;
        this.values = Arrays.asList(values);
    }

    /** Notes that the answer is one of several that the spec or the rulings allow. */
    void leftOpenIf(boolean open) {
        if (open) {
            model.noteFreeChoice();
        }
    }

    boolean has(int slot) {
        return slot < values.size();
    }

    Object get(int slot) {
        return values.get(slot);
    }

    List<Object> from(int slot) {
        return values.subList(slot, values.size());
    }

    <T> T get(int slot, Class<T> type) {
        return as(type, get(slot));
    }

    List<?> list(int slot) {
        return get(slot, List.class);
    }

    int integer(int slot) {
        return get(slot, Integer.class);
    }

    int natural(int slot) {
        Erroneous.unless(integer(slot) >= 0, "negative");
        return integer(slot);
    }

    int ch(int slot) {
        return scalar(get(slot));
    }

    int[] chars(int slot) {
        return string(get(slot));
    }

    MutableText mutable(int slot) {
        Erroneous.unless(!model.isLiteral(get(slot)), "a literal is constant");
        return get(slot, MutableText.class);
    }

    /** Returns an index, given as one or as a cursor. */
    int position(int slot) {
        return get(slot) instanceof Datum.Cursor cursor ? (int) cursor.bits() : integer(slot);
    }

    boolean isCursor(int slot) {
        return get(slot) instanceof Datum.Cursor;
    }

    /** Returns what the optional start and end at {@code startSlot} select from the string at {@code slot}. */
    Span range(int slot, int startSlot) {
        return range(chars(slot), startSlot);
    }

    Span range(int[] whole, int startSlot) {
        int endSlot = startSlot + 1;
        Erroneous.unless(!has(endSlot) || isCursor(startSlot) == isCursor(endSlot), "a cursor and an index");
        return new Span(
                whole, has(startSlot) ? position(startSlot) : 0, has(endSlot) ? position(endSlot) : whole.length);
    }

    Object call(int slot, Object... arguments) {
        Erroneous.unless(get(slot) instanceof Datum.Callable, "a wrong type");
        return ((Datum.Callable) get(slot)).call(arguments);
    }

    /** Applies a criterion. Not every library has to accept a character or a char-set. */
    Object witness(int slot, int ch) {
        if (get(slot) instanceof Datum.Callable) {
            return call(slot, new Datum.Char(ch));
        }
        leftOpenIf(!edition.takesCharSets());
        return get(slot) instanceof CharSet set ? set.test(ch) : ch == ch(slot);
    }

    IntPredicate criterion(int slot) {
        return ch -> Data.isTrue(witness(slot, ch));
    }

    /** Returns the characters of what a mapper gave. */
    int[] piece(Object value) {
        return edition.hasTexts() && value instanceof Textual ? string(value) : new int[] {scalar(value)};
    }

    static int scalar(Object value) {
        Erroneous.unless(value instanceof Datum.Char, "a wrong type");
        return ((Datum.Char) value).scalar();
    }

    static int[] scalars(List<?> values) {
        return values.stream().mapToInt(Args::scalar).toArray();
    }

    static int[] string(Object value) {
        Textual textual = as(Textual.class, value);
        return textual.toCodePoints(0, textual.length());
    }

    static List<int[]> strings(List<?> values) {
        return values.stream().map(Args::string).toList();
    }

    private static <T> T as(Class<T> type, Object value) {
        Erroneous.unless(type.isInstance(value), "a wrong type");
        return type.cast(value);
    }
}

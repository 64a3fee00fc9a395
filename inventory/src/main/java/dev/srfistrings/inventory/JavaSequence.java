package dev.srfistrings.inventory;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The items of a list or an {@code int[]} that a backend returned. It is a view and no copy, so that a change to it
 * reaches the backend's own object, as it would in a Java program.
 */
final class JavaSequence extends AbstractList<Object> implements RandomAccess {
    private final Object source;
    private final ToScheme.Converter toScheme;
    private final ToJava.Converter toJava;

    JavaSequence(Object source, ToScheme.Converter toScheme, ToJava.Converter toJava) {
        this.source = source;
        this.toScheme = toScheme;
        this.toJava = toJava;
    }

    /** Returns the backend's own object if {@code items} is a view of characters in one of this type. */
    static @Nullable Object charactersBehind(List<?> items, Class<?> type) {
        return items instanceof JavaSequence view
                        && type.isInstance(view.source)
                        && !view.isEmpty()
                        && view.get(0) instanceof Datum.Char
                ? view.source
                : null;
    }

    @Override
    public int size() {
        return source instanceof int[] array ? array.length : ((List<?>) source).size();
    }

    @Override
    public Object get(int index) {
        return toScheme.convert(source instanceof int[] array ? (Object) array[index] : ((List<?>) source).get(index));
    }

    @Override
    @SuppressWarnings("unchecked") // The item is converted to the list's own type.
    public Object set(int index, Object item) {
        Object old = get(index);
        if (source instanceof int[] array) {
            array[index] = (int) toJava.convert(item);
        } else {
            ((List<Object>) source).set(index, toJava.convert(item));
        }
        return old;
    }
}

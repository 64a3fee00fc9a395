package dev.srfistrings.conformance.scheme;

import java.util.AbstractSequentialList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.ListIterator;

/** A list that shares its tail, so that folding a long string with {@code cons} takes linear time. */
final class Cons extends AbstractSequentialList<Object> {
    private final Object head;
    private final List<?> tail;
    private final int size;

    Cons(Object head, List<?> tail) {
        this.head = head;
        this.tail = tail;
        this.size = tail.size() + 1;
    }

    static Object car(List<?> list) {
        return list instanceof Cons cons ? cons.head : list.get(0);
    }

    static List<?> cdr(List<?> list) {
        return list instanceof Cons cons ? cons.tail : list.subList(1, list.size());
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public ListIterator<Object> listIterator(int index) {
        List<Object> items = new ArrayList<>(size);
        List<?> rest = this;
        while (rest instanceof Cons cons) {
            items.add(cons.head);
            rest = cons.tail;
        }
        items.addAll(rest);
        return Collections.unmodifiableList(items).listIterator(index);
    }
}

package dev.srfistrings.scheme.internal.syntax;

import gnu.lists.FVector;
import gnu.lists.LList;
import gnu.lists.Pair;
import gnu.lists.PairWithPosition;
import gnu.mapping.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Takes source forms apart. */
public final class Forms {
    private Forms() {}

    public static boolean isList(Object form) {
        return form instanceof LList && LList.listLength(form, false) >= 0;
    }

    /** Returns the items of a proper list, and nothing for any other form. */
    public static List<Object> items(Object form) {
        List<Object> items = new ArrayList<>();
        for (Object rest = isList(form) ? form : LList.Empty; rest instanceof Pair pair; rest = pair.getCdr()) {
            items.add(pair.getCar());
        }
        return items;
    }

    /** Returns the name of the symbol that a form begins with, or "". */
    public static String keyword(Object form) {
        return form instanceof Pair pair && pair.getCar() instanceof Symbol symbol ? symbol.getName() : "";
    }

    /** Returns a form that does all of {@code forms}, whatever {@code begin} is bound to. */
    public static Pair begin(List<?> forms) {
        return new Pair(Syntax.Core.BEGIN, LList.makeList(forms));
    }

    /** Returns the line at which a form was read. */
    public static int lineOf(Object form, int otherwise) {
        return form instanceof PairWithPosition read && read.getLineNumber() > 0 ? read.getLineNumber() : otherwise;
    }

    /** Visits each parenthesised form in {@code forms}, at any depth, that is not quoted. */
    public static void walk(List<?> forms, Consumer<Pair> visitor) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Object> pending = new ArrayDeque<>(forms);
        while (!pending.isEmpty()) {
            if (pending.pop() instanceof Pair form
                    && seen.add(form)
                    && !keyword(form).matches("(quasi)?quote")) {
                visitor.accept(form);
                items(form).stream().filter(Pair.class::isInstance).forEach(pending::add);
            }
        }
    }

    /** Returns a form as data, with a symbol for each alias. Only a template's parts can hold one, and never a cycle. */
    public static Object plain(Object form) {
        if (form instanceof Alias alias) {
            return plain(alias.identifier);
        }
        if (form instanceof BuiltPair pair) {
            return new Pair(plain(pair.getCar()), plain(pair.getCdr()));
        }
        return form instanceof BuiltVector vector
                ? new FVector<>(Stream.of(vector.toArray()).map(Forms::plain).toArray())
                : form;
    }

    static boolean isIdentifier(Object form) {
        return form instanceof Symbol || form instanceof Alias;
    }

    /** Returns a list that a macro has made. */
    static Object built(List<Object> items, Object tail) {
        Object list = tail;
        for (int index = items.size() - 1; index >= 0; index--) {
            list = new BuiltPair(items.get(index), list);
        }
        return list;
    }

    static Object builtVector(List<Object> items) {
        return new BuiltVector(items.toArray());
    }

    /** The items of a list of any kind, and what its last pair ends in. Any other form is all tail. */
    record Spine(List<Object> items, Object tail) {
        static Spine of(Object form) {
            if (LList.listLength(form, false) == -1) {
                throw new Malformed("a circular list is no expression");
            }
            List<Object> items = new ArrayList<>();
            Object rest = form;
            for (; rest instanceof Pair pair; rest = pair.getCdr()) {
                items.add(pair.getCar());
            }
            return new Spine(items, rest);
        }
    }

    @SuppressWarnings({"serial", "unchecked"}) // Kawa's Pair is a raw List.
    private static final class BuiltPair extends Pair {
        BuiltPair(Object car, Object cdr) {
            super(car, cdr);
        }
    }

    @SuppressWarnings("serial")
    private static final class BuiltVector extends FVector<Object> {
        BuiltVector(Object[] items) {
            super(items);
        }
    }
}

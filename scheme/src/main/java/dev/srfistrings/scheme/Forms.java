package dev.srfistrings.scheme;

import gnu.lists.LList;
import gnu.lists.Pair;
import gnu.mapping.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Takes source forms apart. */
final class Forms {
    private Forms() {}

    static boolean isList(Object form) {
        return form instanceof LList && LList.listLength(form, false) >= 0;
    }

    /** Returns the items of a proper list, and nothing for any other form. */
    static List<Object> items(Object form) {
        List<Object> items = new ArrayList<>();
        for (Object rest = isList(form) ? form : LList.Empty; rest instanceof Pair pair; rest = pair.getCdr()) {
            items.add(pair.getCar());
        }
        return items;
    }

    /** Returns the name of the symbol that a form begins with, or "". */
    static String keyword(Object form) {
        return form instanceof Pair pair && pair.getCar() instanceof Symbol symbol ? symbol.getName() : "";
    }

    /** Visits each parenthesised form in {@code forms}, at any depth, that is not quoted. */
    static void walk(List<?> forms, Consumer<Pair> visitor) {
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
}

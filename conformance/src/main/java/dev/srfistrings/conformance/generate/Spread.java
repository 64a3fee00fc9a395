package dev.srfistrings.conformance.generate;

import static dev.srfistrings.conformance.scheme.Data.concat;
import static dev.srfistrings.conformance.scheme.Data.form;
import static dev.srfistrings.conformance.scheme.Data.symbol;

import java.util.List;
import java.util.stream.IntStream;

/** Stands among the arguments of a call for the items of a list, which is too long to write out. */
public record Spread(Object list) {
    /** Returns {@code datum} with {@code apply} or {@code append} in place of each call that has a spread. */
    public static Object resolve(Object datum) {
        if (!(datum instanceof List<?> form) || !isIn(form)) {
            return datum;
        }
        List<Object> items = form.stream().map(Spread::resolve).toList();
        int first = IntStream.range(0, items.size())
                .filter(slot -> items.get(slot) instanceof Spread)
                .findFirst()
                .orElse(-1);
        if (first < 0) {
            return items;
        }
        boolean makesList = items.get(0).equals(symbol("list"));
        List<Object> lists = items.stream()
                .skip(makesList ? 1 : first)
                .map(item -> item instanceof Spread spread ? spread.list() : form("list", item))
                .toList();
        Object all = lists.size() == 1 ? lists.get(0) : concat(form("append"), lists);
        return makesList ? all : concat(concat(form("apply"), items.subList(0, first)), List.of(all));
    }

    static boolean isIn(List<?> form) {
        for (Object item : form) {
            if (item instanceof Spread || (item instanceof List<?> inner && isIn(inner))) {
                return true;
            }
        }
        return false;
    }
}

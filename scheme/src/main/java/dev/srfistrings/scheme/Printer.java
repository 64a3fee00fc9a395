package dev.srfistrings.scheme;

import dev.srfistrings.api.Textual;
import gnu.lists.FVector;
import gnu.lists.LList;
import gnu.lists.Pair;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** R7RS's {@code write} and {@code display}, for lists and vectors, with datum labels where they are needed. */
final class Printer {
    private static final int UNNUMBERED = -1;

    private final boolean readable;
    private final boolean labelsSharing;
    private final StringBuilder out = new StringBuilder();

    /** For each pair and vector met so far, whether the search is still inside it. */
    private final IdentityHashMap<Object, Boolean> open = new IdentityHashMap<>();

    private final IdentityHashMap<Object, Integer> labels = new IdentityHashMap<>();
    private int nextLabel;

    private Printer(boolean readable, boolean labelsSharing) {
        this.readable = readable;
        this.labelsSharing = labelsSharing;
    }

    static String display(Object value) {
        if (value instanceof Textual) {
            return value.toString();
        }
        return holdsOthers(value) ? new Printer(false, false).toText(value) : Atoms.display(value);
    }

    static String write(Object value) {
        return holdsOthers(value) ? new Printer(true, false).toText(value) : Atoms.write(value);
    }

    static String writeShared(Object value) {
        return new Printer(true, true).toText(value);
    }

    private static boolean holdsOthers(Object value) {
        return value instanceof Pair || value instanceof FVector;
    }

    private String toText(Object value) {
        findLabels(value);
        print(value);
        return out.toString();
    }

    private void findLabels(Object value) {
        List<Object> entered = new ArrayList<>();
        Object rest = value;
        while (holdsOthers(rest)) {
            Boolean isOpen = open.putIfAbsent(rest, true);
            if (isOpen != null) {
                if (isOpen || labelsSharing) {
                    labels.put(rest, UNNUMBERED);
                }
                break;
            }
            entered.add(rest);
            if (!(rest instanceof Pair pair)) {
                ((FVector<?>) rest).forEach(this::findLabels);
                break;
            }
            findLabels(pair.getCar());
            rest = pair.getCdr();
        }
        entered.forEach(left -> open.put(left, false));
    }

    private void print(Object value) {
        Integer label = labels.get(value);
        if (label != null && label != UNNUMBERED) {
            out.append('#').append(label).append('#');
            return;
        }
        if (label != null) {
            out.append('#').append(nextLabel).append('=');
            labels.put(value, nextLabel++);
        }
        if (value instanceof Pair list) {
            printList(list);
        } else if (value instanceof FVector<?> vector) {
            out.append("#(");
            for (int index = 0; index < vector.size(); index++) {
                out.append(index == 0 ? "" : " ");
                print(vector.get(index));
            }
            out.append(')');
        } else {
            out.append(readable ? Atoms.write(value) : Atoms.display(value));
        }
    }

    private void printList(Pair list) {
        out.append('(');
        print(list.getCar());
        Object rest = list.getCdr();
        for (; rest instanceof Pair pair && !labels.containsKey(pair); rest = pair.getCdr()) {
            out.append(' ');
            print(pair.getCar());
        }
        if (rest != LList.Empty) {
            out.append(" . ");
            print(rest);
        }
        out.append(')');
    }
}

package dev.srfistrings.conformance.model;

import dev.srfistrings.inventory.Datum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The model's procedures, by common name. A definition returns a new string as an {@code int[]}, also inside a list,
 * and {@link Model} makes it the edition's kind of string. A name such as {@code chibi/string-trim} holds for that
 * library alone.
 */
final class Definitions {
    private final Map<String, Function<Args, Object>> table = new HashMap<>();

    static Map<String, Function<Args, Object>> all() {
        Definitions definitions = new Definitions();
        Constructing.define(definitions);
        Selecting.define(definitions);
        Comparing.define(definitions);
        Searching.define(definitions);
        Traversing.define(definitions);
        Casing.define(definitions);
        Mutating.define(definitions);
        Encoding.define(definitions);
        Cursors.define(definitions);
        LowLevel.define(definitions);
        ChibiStrings.define(definitions);
        GaucheStrings.define(definitions);
        VaqueroTexts.define(definitions);
        return Map.copyOf(definitions.table);
    }

    /** Gives one meaning to several names, separated by spaces. */
    void add(String names, Function<Args, Object> meaning) {
        for (String name : names.split(" ", -1)) {
            if (table.put(name, meaning) != null) {
                throw new IllegalStateException(name + " is defined twice");
            }
        }
    }

    /** Defines a procedure whose result is unspecified. */
    void addCommand(String name, Consumer<Args> effect) {
        add(name, args -> {
            effect.accept(args);
            return Datum.Marker.UNSPECIFIED;
        });
    }

    static int[] concat(List<int[]> parts) {
        int[] whole = new int[parts.stream().mapToInt(part -> part.length).sum()];
        int filled = 0;
        for (int[] part : parts) {
            System.arraycopy(part, 0, whole, filled, part.length);
            filled += part.length;
        }
        return whole;
    }

    static int[] reversed(int[] chars) {
        int[] reversed = new int[chars.length];
        for (int index = 0; index < chars.length; index++) {
            reversed[index] = chars[chars.length - 1 - index];
        }
        return reversed;
    }

    static List<int[]> reversed(List<int[]> parts) {
        List<int[]> reversed = new ArrayList<>(parts);
        Collections.reverse(reversed);
        return reversed;
    }

    static int[] repeated(int ch, int count) {
        int[] chars = new int[count];
        Arrays.fill(chars, ch);
        return chars;
    }
}

package dev.srfistrings.conformance.matrix;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.meta.Char;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.inventory.Entry;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A procedure to plant faults in, described by its Java signature and its name, and not by the kit's rules. */
record Target(Edition edition, Entry entry) {
    /** What an argument is. */
    enum Kind {
        STRING,
        CHARACTER,
        NUMBER,
        CALLBACK,
        /** A list, a vector or a bytevector. */
        SEQUENCE,
        /** Any number of further arguments. */
        REST,
        OTHER
    }

    static List<Target> all() {
        return Arrays.stream(Edition.values())
                .filter(edition -> edition != Edition.SRFI_140_MSTRINGS)
                .flatMap(edition -> edition.library().entries().stream().map(entry -> new Target(edition, entry)))
                .toList();
    }

    /** Returns whether the name, with "textual" and "text" spelt "string", has a match. */
    boolean named(String regex) {
        String common =
                edition == Edition.SRFI_135 ? entry.name().replaceAll("text(ual)?", "string") : entry.identifier();
        return Pattern.compile(regex).matcher(common).find();
    }

    boolean in(Edition... editions) {
        return List.of(editions).contains(edition);
    }

    boolean mutates() {
        return entry.name().endsWith("!");
    }

    Method method() {
        return entry.overloads().get(entry.overloads().size() - 1);
    }

    Parameter parameter(int slot) {
        return method().getParameters()[slot];
    }

    IntStream slots(Kind... kinds) {
        return IntStream.range(0, method().getParameterCount())
                .filter(slot -> List.of(kinds).contains(kindOf(parameter(slot))));
    }

    private static Kind kindOf(Parameter parameter) {
        Class<?> type = parameter.getType();
        if (parameter.isVarArgs()) {
            return Kind.REST;
        }
        if (Piece.class.isAssignableFrom(type)) {
            return Kind.STRING;
        }
        if (type == int.class || type == long.class) {
            return parameter.isAnnotationPresent(Char.class) ? Kind.CHARACTER : Kind.NUMBER;
        }
        if (type == List.class || type.isArray()) {
            return Kind.SEQUENCE;
        }
        return type.isInterface() && type != CharSet.class ? Kind.CALLBACK : Kind.OTHER;
    }

    boolean returns(Class<?>... types) {
        return Stream.of(types).anyMatch(type -> type.isAssignableFrom(method().getReturnType()));
    }

    @Override
    public String toString() {
        return edition.library().name() + " " + entry.name();
    }
}

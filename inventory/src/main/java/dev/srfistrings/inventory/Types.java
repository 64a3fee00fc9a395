package dev.srfistrings.inventory;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Locale;

/** What conversion needs to know of Java's types. */
final class Types {
    private Types() {}

    static Class<?> erasure(Type type) {
        if (type instanceof ParameterizedType parameterized) {
            return erasure(parameterized.getRawType());
        }
        if (type instanceof WildcardType wildcard) {
            return erasure(wildcard.getUpperBounds()[0]);
        }
        return type instanceof TypeVariable<?> variable ? erasure(variable.getBounds()[0]) : (Class<?>) type;
    }

    static Type argument(Type generic, int index) {
        return ((ParameterizedType) generic).getActualTypeArguments()[index];
    }

    /** A seed or an accumulator: the library only passes it on, so it stays the host's value. */
    static boolean isOpaque(Type type) {
        return type instanceof TypeVariable<?> && erasure(type) == Object.class;
    }

    /** An enum may override {@code toString} where Scheme's spelling is no Java name. */
    static String symbolName(Object constant) {
        return constant.toString().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

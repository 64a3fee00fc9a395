package dev.srfistrings.scheme;

import dev.srfistrings.api.Textual;
import gnu.mapping.Procedure;
import java.util.List;
import java.util.function.Supplier;

/** The arguments of one call of a procedure that is in no inventory. */
record Arguments(String procedureName, List<Object> values) {
    int count() {
        return values.size();
    }

    Object get(int index) {
        return values.get(index);
    }

    <T> T get(int index, Class<T> type, String expected) {
        if (!type.isInstance(get(index))) {
            throw wrong(index, expected);
        }
        return type.cast(get(index));
    }

    <T> T optional(int index, Class<T> type, String expected, Supplier<T> absent) {
        return index < count() ? get(index, type, expected) : absent.get();
    }

    Textual string(int index) {
        return get(index, Textual.class, "a string");
    }

    Procedure procedure(int index) {
        return get(index, Procedure.class, "a procedure");
    }

    /** Returns an optional exact integer from {@code least} to {@code most}. */
    int within(int index, int least, int most, int absent) {
        if (index >= count()) {
            return absent;
        }
        if (KawaHost.INSTANCE.toNeutral(get(index)) instanceof Integer value && value >= least && value <= most) {
            return value;
        }
        throw wrong(index, "an exact integer from " + least + " to " + most);
    }

    IllegalArgumentException wrong(int index, String expected) {
        return new IllegalArgumentException(procedureName + ": argument " + (index + 1) + " must be " + expected
                + ", but is " + Printer.write(get(index)));
    }
}

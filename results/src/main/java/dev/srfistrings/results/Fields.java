package dev.srfistrings.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The checks that every row makes of its fields, whether it was just measured or comes from a file. */
final class Fields {
    private Fields() {}

    static void present(String field, @Nullable Object value) {
        if (value == null) {
            throw new IllegalArgumentException("\"" + field + "\" is missing");
        }
    }

    static void amount(String field, double value) {
        if (!Double.isFinite(value) || value < 0) {
            throw new IllegalArgumentException("\"" + field + "\" must be a finite number from 0 up, not " + value);
        }
    }

    /** JMH says NaN for what it could not estimate. JSON has no such number, so it becomes null. */
    static @Nullable Double optionalAmount(String field, @Nullable Double value) {
        if (value == null || !Double.isFinite(value)) {
            return null;
        }
        amount(field, value);
        return value;
    }

    static void runs(String field, List<? extends Row<?>> rows, int runCount) {
        for (int i = 0; i < rows.size(); i++) {
            Integer run = rows.get(i).run();
            if (run != null && (run < 1 || run > runCount)) {
                throw new IllegalArgumentException(
                        field + "[" + i + "].run must be from 1 to " + runCount + ", not " + run);
            }
        }
    }

    static <T> List<T> list(@Nullable List<T> values) {
        return values == null ? List.of() : List.copyOf(values);
    }
}

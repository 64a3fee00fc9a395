package dev.srfistrings.scheme;

import gnu.mapping.Location;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A binding whose value is made when a program first mentions it, which keeps the start quick. */
final class Constant extends Location<Object> {
    private final Supplier<Object> maker;
    private @Nullable Object value;

    Constant(Supplier<Object> maker) {
        this.maker = maker;
    }

    static Constant of(Object value) {
        return new Constant(() -> value);
    }

    @Override
    public Object get() {
        if (value == null) {
            value = maker.get();
        }
        return value;
    }

    @Override
    public void set(Object replacement) {
        throw new IllegalStateException("set!: an imported binding cannot be changed");
    }

    @Override
    public boolean isBound() {
        return true;
    }
}

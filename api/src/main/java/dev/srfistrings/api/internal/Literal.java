package dev.srfistrings.api.internal;

import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import org.jspecify.annotations.Nullable;

/** The default arguments that are strings. They belong to no backend, since an interface has none. */
public final class Literal implements Text {
    public static final Text EMPTY = new Literal("");
    public static final Text SPACE = new Literal(" ");

    private final String ascii;

    private Literal(String ascii) {
        this.ascii = ascii;
    }

    @Override
    public int length() {
        return ascii.length();
    }

    @Override
    public int ref(int index) {
        return ascii.charAt(index);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Text text && Textual.compare(this, text) == 0;
    }

    @Override
    public int hashCode() {
        return Textual.hash(this);
    }

    @Override
    public String toString() {
        return ascii;
    }
}

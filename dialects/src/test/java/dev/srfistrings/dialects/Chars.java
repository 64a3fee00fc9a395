package dev.srfistrings.dialects;

import dev.srfistrings.api.Textual;

/** A textual with no backend, since the backends' tests depend on this module. */
record Chars(String string) implements Textual {
    @Override
    public int length() {
        return string.codePointCount(0, string.length());
    }

    @Override
    public int ref(int index) {
        return string.codePointAt(string.offsetByCodePoints(0, index));
    }

    @Override
    public String toString() {
        return string;
    }
}

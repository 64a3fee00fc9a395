package dev.srfistrings.api.internal;

import dev.srfistrings.api.MalformedTextException;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import org.jspecify.annotations.Nullable;

/** Default arguments, and Java strings that a default method passes on. They belong to no backend, since an interface has none. */
public final class Literal implements Text {
    public static final Text EMPTY = of("");
    public static final Text SPACE = of(" ");

    private final int[] chars;

    private Literal(int[] chars) {
        this.chars = chars;
    }

    /** Refuses an unpaired surrogate, with its position. */
    public static Text of(String string) {
        for (int unit = 0; unit < string.length(); unit += Character.charCount(string.codePointAt(unit))) {
            if (Character.getType(string.codePointAt(unit)) == Character.SURROGATE) {
                throw new MalformedTextException(
                        "text: unpaired surrogate U+%04X at UTF-16 index ".formatted(string.codePointAt(unit)) + unit,
                        unit);
            }
        }
        return new Literal(string.codePoints().toArray());
    }

    @Override
    public int length() {
        return chars.length;
    }

    @Override
    public int ref(int index) {
        return chars[index];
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
        return new String(chars, 0, chars.length);
    }
}

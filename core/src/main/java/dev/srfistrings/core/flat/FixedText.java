package dev.srfistrings.core.flat;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.measures.Measures;
import dev.srfistrings.core.measures.TextMeasures;
import org.jspecify.annotations.Nullable;

/**
 * A flat text of 1, 2 or 4 bytes a character. One class serves all three widths, so that a call site stays monomorphic in
 * a program that mixes them.
 */
public final class FixedText extends FlatText {
    /** Threads may race to fill it in. It takes no room, since the object would be padded without it. */
    private @Nullable Measures measures;

    public FixedText(Encoding encoding, byte[] bytes, int length) {
        super(encoding, bytes, length << encoding.shift(), length);
        assert encoding != Encoding.UTF8;
    }

    @Override
    public int at(int index) {
        return fixedAt(index);
    }

    @Override
    protected Measures measures() {
        Measures known = measures;
        if (known == null) {
            known = TextMeasures.of(this);
            measures = length() > TextMeasures.MOST_UNINDEXED_CHARS ? known : null;
        }
        return known;
    }
}

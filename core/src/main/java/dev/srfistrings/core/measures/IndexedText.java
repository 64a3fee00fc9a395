package dev.srfistrings.core.measures;

import dev.srfistrings.api.Metric;
import dev.srfistrings.core.KernelText;

/** A text of this project's, which has an index of lines and offsets from its first use on. */
public abstract class IndexedText extends KernelText {
    protected IndexedText(int length) {
        super(length);
    }

    /** Returns the index, which it builds on the first call. */
    protected abstract Measures measures();

    @Override
    public final int measure(Metric metric, int index) {
        return TextMeasures.measure(measures(), length(), metric, index);
    }

    @Override
    public final int locate(Metric metric, int amount) {
        return TextMeasures.locate(measures(), length(), metric, amount);
    }

    @Override
    public final CharSequence asCharSequence() {
        return length() <= TextMeasures.MOST_UNINDEXED_CHARS ? toString() : new Utf16View(this);
    }
}

package dev.srfistrings.core.measures;

import dev.srfistrings.api.Metric;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;
import org.jspecify.annotations.Nullable;

/** The lines and offsets of a mutable string, through its edits. Each method is given the string's present content. */
public final class LiveIndex {
    private final CaretLine caret = new CaretLine();

    /** Null until the content is a buffer with no index of its own. */
    private @Nullable Checkpoints checkpoints;

    /** If they have not been told of typing on the caret's line, where they still take that line to end. */
    private int staleLineEnd = CaretLine.UNKNOWN;

    public CaretLine caret() {
        return caret;
    }

    public int measure(Storage content, Metric metric, int index) {
        return checkpoints == null && content instanceof KernelText text
                ? text.measure(metric, index)
                : TextMeasures.measure(measures(content), content.length(), metric, index);
    }

    public int locate(Storage content, Metric metric, int amount) {
        return checkpoints == null && content instanceof KernelText text
                ? text.locate(metric, amount)
                : TextMeasures.locate(measures(content), content.length(), metric, amount);
    }

    /** Returns whether an edit is to be reported by {@link #typed}. Any other lies between {@link #leaveLine} and {@link #edited}. */
    public boolean isTyping(int start, int end, Storage inserted) {
        return caret.canFollow(start, end, inserted);
    }

    public void typed(int growth) {
        if (staleLineEnd == CaretLine.UNKNOWN) {
            staleLineEnd = caret.end();
        }
        caret.follow(growth);
    }

    public void leaveLine(Storage content) {
        catchUp(content);
        caret.forget();
    }

    public void edited(Storage content, int start, int end) {
        if (checkpoints != null) {
            checkpoints.edited(content, start, end);
        }
    }

    private void catchUp(Storage content) {
        if (staleLineEnd != CaretLine.UNKNOWN) {
            edited(content, caret.start(), staleLineEnd);
            staleLineEnd = CaretLine.UNKNOWN;
        }
    }

    private Measures measures(Storage content) {
        if (content instanceof Measured buffer) {
            return buffer.measures();
        }
        catchUp(content);
        if (checkpoints == null) {
            checkpoints = new Checkpoints(content);
        }
        return checkpoints.over(content);
    }
}

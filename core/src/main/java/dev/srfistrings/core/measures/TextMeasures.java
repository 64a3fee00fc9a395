package dev.srfistrings.core.measures;

import dev.srfistrings.api.Metric;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.checks.Checks;
import java.util.Objects;

/** The checked forms of {@link Measures}, and the index of a text. */
public final class TextMeasures {
    /** Measuring this many takes a bounded time, and spares a word or a line any index. */
    public static final int MOST_UNINDEXED_CHARS = 512;

    private TextMeasures() {}

    /** Builds the measures of a text. Their fields are final, so that threads may hand them over by a data race. */
    public static Measures of(KernelText text) {
        return text.length() <= MOST_UNINDEXED_CHARS ? Checkpoints.without(text) : new Checkpoints(text).over(text);
    }

    public static int measure(Measures measures, int length, Metric metric, int index) {
        Checks.JAVA.upTo("measure", "index", index, length);
        return measures.measure(Objects.requireNonNull(metric, "metric"), index);
    }

    public static int locate(Measures measures, int length, Metric metric, int amount) {
        Objects.requireNonNull(metric, "metric");
        int index = amount < 0 ? length : measures.locate(metric, amount);
        if (index == length) {
            Checks.JAVA.upTo("locate", "amount", amount, measures.measure(metric, length));
        }
        return index;
    }
}

package dev.srfistrings.core.measures;

import dev.srfistrings.api.Metric;

/** An index behind {@link Textual#measure} and {@link Textual#locate}. It trusts its arguments. */
public interface Measures {
    int measure(Metric metric, int index);

    /** An amount that is more than the whole gives the length. */
    int locate(Metric metric, int amount);
}

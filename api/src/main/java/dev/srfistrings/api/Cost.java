package dev.srfistrings.api;

/**
 * The bounds that a backend declares for one operation.
 *
 * @param worst the bound on any one call
 * @param amortised the bound on the average over a long run of calls
 */
public record Cost(Growth worst, Growth amortised) {
    public Cost {
        if (amortised.compareTo(worst) > 0) {
            throw new IllegalArgumentException(
                    "the amortised bound " + amortised + " exceeds the worst-case bound " + worst);
        }
    }

    /** Returns the cost that has the same bound for one call and for many. */
    public static Cost always(Growth growth) {
        return new Cost(growth, growth);
    }
}

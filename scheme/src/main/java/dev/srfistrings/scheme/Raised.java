package dev.srfistrings.scheme;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Carries a condition out to a {@code guard}, or to the end of the program. */
final class Raised extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Object condition;
    private final transient Conditions.@Nullable Handler target;
    private transient @Nullable Place place;

    Raised(Object condition, Conditions.@Nullable Handler target) {
        super(null, null, false, false);
        this.condition = condition;
        this.target = target;
    }

    Object condition() {
        return condition;
    }

    boolean isFor(Conditions.Handler guard) {
        return guard.equals(target);
    }

    Optional<Place> place() {
        return Optional.ofNullable(place);
    }

    /** The first place given is the innermost, and stays. */
    void locate(Place where) {
        if (place == null) {
            place = where;
        }
    }

    String describe() {
        return condition instanceof ErrorObject error
                ? error.describe()
                : "uncaught exception: " + Printer.write(condition);
    }
}

package dev.srfistrings.costs.fork;

import dev.srfistrings.costs.agent.Agent;
import dev.srfistrings.costs.agent.Steps;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Runs a backend's code within a budget of steps. */
final class Meter {
    private static final long BASE_BUDGET = 1 << 24;
    private static final long BUDGET_PER_CHAR = 4096;

    private Meter() {}

    /** Returns the steps that one call on a text of this size may take: far more than any linear one does. */
    static long budget(int size) {
        return BASE_BUDGET + BUDGET_PER_CHAR * size;
    }

    /**
     * Returns the steps that the work takes.
     *
     * @throws OverBudget if there are too many
     * @throws Uncountable if some could not be seen
     */
    static long count(long budget, Runnable work) {
        long steps = limit(budget, work);
        String escape = Steps.escape();
        if (escape != null) {
            throw new Uncountable("it uses " + escape + ", whose steps cannot be counted");
        }
        String blindSpot = Agent.blindSpot();
        if (blindSpot != null) {
            throw new Uncountable(blindSpot);
        }
        return steps;
    }

    /** As {@link #count}, for work that is not judged and so need not be countable. */
    static long limit(long budget, Runnable work) {
        long stepsLeft;
        Steps.start(budget);
        try {
            work.run();
        } catch (RuntimeException | Error thrown) {
            // The backend may have wrapped the counter's error in one of its own.
            if (Steps.stop() >= 0) {
                throw thrown;
            }
        } finally {
            stepsLeft = Steps.stop();
        }
        if (stepsLeft < 0) {
            throw new OverBudget(budget);
        }
        return budget - stepsLeft;
    }

    /** Says whether some of the latest work could not be counted. */
    static boolean escaped() {
        return Steps.escape() != null;
    }

    /** Returns a value that is made within the budget for a text of this size. */
    static <T> T make(int size, Supplier<T> maker) {
        AtomicReference<T> made = new AtomicReference<>();
        limit(budget(size), () -> made.set(maker.get()));
        return Objects.requireNonNull(made.get(), "the backend returned null");
    }

    static String spell(double number) {
        return String.format(Locale.ROOT, number < 1000 && number % 1 != 0 ? "%.1f" : "%,.0f", number);
    }

    /** Says that work was stopped. */
    static final class OverBudget extends RuntimeException {
        private static final long serialVersionUID = 1;

        OverBudget(long budget) {
            super("did not end within " + spell((double) budget) + " steps");
        }
    }

    /** Says that a count would be too low. */
    static final class Uncountable extends RuntimeException {
        private static final long serialVersionUID = 1;

        Uncountable(String reason) {
            super(reason);
        }

        String reason() {
            return String.valueOf(getMessage());
        }
    }
}

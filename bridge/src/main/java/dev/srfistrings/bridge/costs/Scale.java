package dev.srfistrings.bridge.costs;

import dev.srfistrings.bridge.process.Launcher;
import dev.srfistrings.bridge.process.Session;
import dev.srfistrings.conformance.scheme.Parser;
import dev.srfistrings.conformance.subject.Outcome;
import dev.srfistrings.results.Meter;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;

/** Weighs calls that a Scheme makes in a loop of its own. */
final class Scale implements AutoCloseable {
    /** The slots below it are for the caller. */
    private static final int EMPTY_SLOT = 7;

    private static final Object EMPTY_CALLS = Parser.parse("(list (list eqv? 0 1))");
    private static final int MOST_GROWTH_OF_A_BATCH = 32;
    private static final int MOST_CALLS_IN_A_BATCH = 1 << 24;

    /** A call that costs this many batches is too dear to repeat often, or to try at a larger size. */
    private static final int BATCHES_OF_A_DEAR_CALL = 8;

    /** From one size to the next, which is four times as large, if making a string is quadratic as in chibi's SRFI 135. */
    private static final int MOST_GROWTH_OF_MAKING = 16;

    private final Session session;
    private final Counter counter;
    private double emptyCall = Double.NaN;
    private double emptyReply;

    Scale(Launcher launcher, Counter counter) {
        session = new Session(launcher, counter.wrapper());
        this.counter = counter;
    }

    Meter meter() {
        return counter.meter();
    }

    int rounds() {
        return counter.rounds();
    }

    /** Has the Scheme make the arguments of some calls, in place of what that slot held, and weighs them once. */
    Load load(int slot, Object calls) throws Unmeasured {
        if (Double.isNaN(emptyCall)) {
            weighTheEmptyLoop();
        }
        return hold(slot, calls);
    }

    private void weighTheEmptyLoop() throws Unmeasured {
        Load empty = hold(EMPTY_SLOT, EMPTY_CALLS);
        double reply = Double.POSITIVE_INFINITY;
        for (int round = 0; round < rounds(); round++) {
            empty.weigh();
            reply = Math.min(reply, empty.spentOn(0));
        }
        emptyReply = reply;
        emptyCall = empty.least;
    }

    private Load hold(int slot, Object calls) throws Unmeasured {
        Duration making;
        try {
            session.start();
            long startNanos = System.nanoTime();
            requireValue(session.hold(slot, calls, counter.patience()));
            making = Duration.ofNanos(System.nanoTime() - startNanos);
        } catch (IOException lost) {
            throw new Unmeasured(String.valueOf(lost.getMessage()), false);
        }
        Load load = new Load(slot, making);
        load.weigh();
        return load;
    }

    private void requireValue(Optional<Outcome> reply) throws IOException, Unmeasured {
        Outcome outcome = reply.orElseThrow(
                () -> new IOException("no answer in " + counter.patience().toSeconds() + " s"));
        if (!(outcome instanceof Outcome.Value)) {
            throw new Unmeasured("the call gave " + Session.describe(outcome), outcome instanceof Outcome.Unsupported);
        }
    }

    @Override
    public void close() {
        session.close();
    }

    /** The calls in one slot. */
    final class Load {
        private final int slot;
        private final Duration making;
        private long count = 1;
        private double least = Double.POSITIVE_INFINITY;

        private Load(int slot, Duration making) {
            this.slot = slot;
            this.making = making;
        }

        /** Reads one more batch, which grows until it is long enough. The least counts, since noise only adds. */
        void weigh() throws Unmeasured {
            double spent = spentOn(count) - emptyReply;
            while (spent < counter.leastBatch() && count < MOST_CALLS_IN_A_BATCH) {
                double growth = Math.min(MOST_GROWTH_OF_A_BATCH, 1.25 * counter.leastBatch() / Math.max(1, spent));
                count = (long) Math.ceil(count * growth);
                spent = spentOn(count) - emptyReply;
            }
            least = Math.min(least, spent / count);
        }

        /** Returns the cost of a call, less the loop's. What is below the loop's own cost is lost in its noise. */
        double cost() {
            return Math.max(least - emptyCall, emptyCall);
        }

        /** Returns the cost of a call with the loop's, which is fair to a Scheme whose every call is cheap. */
        double grossCost() {
            return least;
        }

        boolean isDear() {
            return least > BATCHES_OF_A_DEAR_CALL * counter.leastBatch();
        }

        /** Returns whether the arguments of the next size might not be made in time, which would lose every reading. */
        boolean wasSlowToMake() {
            return making.multipliedBy(MOST_GROWTH_OF_MAKING).compareTo(counter.patience()) > 0;
        }

        private double spentOn(long calls) throws Unmeasured {
            try {
                return counter.spentOn(
                        session.start(), () -> requireValue(session.repeat(slot, calls, counter.patience())));
            } catch (IOException lost) {
                session.close();
                throw new Unmeasured(String.valueOf(lost.getMessage()), false);
            }
        }
    }
}

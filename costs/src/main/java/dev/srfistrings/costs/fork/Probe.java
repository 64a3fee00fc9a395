package dev.srfistrings.costs.fork;

import java.util.function.IntConsumer;

/** The calls of one operation on one value. */
@FunctionalInterface
interface Probe {
    /** Returns the call that has this number, counting from zero. Only running it is counted, not making it. */
    Runnable call(int number);

    /** Returns whether making each call uses the backend too, so that dear ones have to end the run. */
    default boolean isInterleaved() {
        return false;
    }

    /**
     * Returns this probe with other work before each call, which is not counted. Such a run may end early, and could not
     * spread what is done only once, so it starts after a few calls.
     */
    default Probe after(IntConsumer work) {
        int skippedCalls = 2;
        for (int number = 0; number < skippedCalls; number++) {
            work.accept(number);
            call(number).run();
        }
        Probe plain = this;
        return new Probe() {
            @Override
            public Runnable call(int number) {
                work.accept(number);
                return plain.call(number);
            }

            @Override
            public boolean isInterleaved() {
                return true;
            }
        };
    }
}

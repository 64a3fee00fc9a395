package dev.srfistrings.bench.workloads;

/** Lets results escape, so that each has to be made. It holds only the latest, as a program would. */
final class Kept {
    private static final int TIMED_CAPACITY = 64;

    private final Object[] results;
    private int count;

    Kept() {
        this(TIMED_CAPACITY);
    }

    /** Makes one that holds at least so many, for a check. */
    Kept(int capacity) {
        results = new Object[Integer.highestOneBit(Math.max(1, 2 * capacity - 1))];
    }

    void add(Object result) {
        results[count++ & (results.length - 1)] = result;
    }

    int count() {
        return count;
    }

    /** Returns the result that was added at this place in the order, if it is among the latest. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // A check knows what its pass keeps.
    <R> R get(int place) {
        return (R) results[place & (results.length - 1)];
    }
}

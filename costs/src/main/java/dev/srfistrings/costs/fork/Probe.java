package dev.srfistrings.costs.fork;

/** The calls of one operation on one value. */
@FunctionalInterface
interface Probe {
    /** Returns the call that has this number, counting from zero. Only running it is counted, not making it. */
    Runnable call(int number);
}

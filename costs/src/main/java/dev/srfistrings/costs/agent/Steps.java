package dev.srfistrings.costs.agent;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/**
 * The counter that instrumented code calls. It counts one thread at a time.
 *
 * <p>The JDK's own classes call it, so it lies alone on the boot class path, has no nested class or lambda, and calls
 * nothing that is instrumented.
 */
@SuppressWarnings("ReferenceEquality") // Thread.equals is instrumented.
public final class Steps {
    @SuppressWarnings("StaticAssignmentOfThrowable") // Making it when it is needed would take steps.
    private static final Error OVER_BUDGET = new Error("the step budget ran out");

    private static @Nullable Thread owner;

    /** The owner, except during a pause. */
    private static @Nullable Thread counted;

    private static int pauseDepth;
    private static long stepsLeft;
    private static @Nullable String escape;

    private Steps() {}

    /** Starts counting this thread. Each step beyond the budget throws, so that catching the error does not help. */
    public static void start(long budget) {
        stepsLeft = budget;
        escape = null;
        pauseDepth = 0;
        owner = Thread.currentThread();
        counted = owner;
    }

    /** Stops counting, and returns what is left of the budget: below zero if it ran out. */
    public static long stop() {
        counted = null;
        owner = null;
        return stepsLeft;
    }

    /** Returns the first work since {@link #start} that could not be counted, if there was any. */
    public static @Nullable String escape() {
        return escape;
    }

    /** Counts a method entry or a turn of a loop. */
    public static void step() {
        if (Thread.currentThread() == counted && --stepsLeft < 0) {
            throw OVER_BUDGET;
        }
    }

    /** Counts a step for each element that is about to be allocated or copied. */
    public static void chargeLength(int length) {
        if (Thread.currentThread() == counted && length > 0) {
            stepsLeft -= length;
        }
    }

    /** Counts a step for each element of a new array, down to so many dimensions. */
    public static void chargeArray(Object array, int dimensions) {
        chargeLength(Array.getLength(array));
        if (dimensions > 1) {
            for (Object row : (Object[]) array) {
                chargeArray(row, dimensions - 1);
            }
        }
    }

    /** Stands in for {@link System#arraycopy} in a method reference. */
    public static void arraycopy(Object source, int sourceStart, Object target, int targetStart, int length) {
        chargeLength(length);
        System.arraycopy(source, sourceStart, target, targetStart, length);
    }

    /** Notes work whose steps cannot be seen. */
    public static void noteEscape(String what) {
        if (Thread.currentThread() == counted && escape == null) {
            escape = what;
        }
    }

    /** Leaves out all steps until the matching {@link #resume}. */
    public static void pause() {
        if (Thread.currentThread() == owner) {
            pauseDepth++;
            counted = null;
        }
    }

    /** Ends a {@link #pause}. */
    public static void resume() {
        if (Thread.currentThread() == owner && --pauseDepth == 0) {
            counted = owner;
        }
    }
}

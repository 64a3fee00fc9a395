package dev.srfistrings.costs.agent;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The counter that instrumented code calls. It counts one thread at a time.
 *
 * <p>The JDK's own classes call it, so it lies alone on the boot class path, has no nested class or lambda, and calls
 * nothing that is instrumented, except during a pause.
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

    /** The calls of a handle cannot be seen, so from the making of such a one on, no count can be trusted. */
    private static volatile @Nullable String hiddenByHandle;

    private Steps() {}

    /** Starts counting this thread. Each step beyond the budget throws, so that catching the error does not help. */
    public static void start(long budget) {
        stepsLeft = budget;
        escape = hiddenByHandle;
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

    /** Stands in for {@link System#arraycopy} in a method reference, a method handle or reflection. */
    public static void arraycopy(Object source, int sourceStart, Object target, int targetStart, int length) {
        chargeLength(length);
        System.arraycopy(source, sourceStart, target, targetStart, length);
    }

    /** Returns the class in which to look a method up: this one, for {@link System#arraycopy}. */
    public static @Nullable Class<?> toLookUp(@Nullable Class<?> type, @Nullable String name) {
        pause();
        try {
            if (type != null
                    && ((type.isArray() && "clone".equals(name)) || (type == String.class && "intern".equals(name)))) {
                hiddenByHandle = "a method handle for the native method ".concat(String.valueOf(name));
                escape = hiddenByHandle;
            }
            return type == System.class && "arraycopy".equals(name) ? Steps.class : type;
        } finally {
            resume();
        }
    }

    /** Returns the method to make a handle of. */
    public static @Nullable Method toUnreflect(@Nullable Method method) throws NoSuchMethodException {
        pause();
        try {
            return method != null
                            && toLookUp(method.getDeclaringClass(), method.getName()) != method.getDeclaringClass()
                    ? Steps.class.getMethod(method.getName(), method.getParameterTypes())
                    : method;
        } finally {
            resume();
        }
    }

    /** Returns the method to call by reflection. */
    public static Method toInvoke(Method method) throws NoSuchMethodException {
        if (Thread.currentThread() != counted) {
            return method;
        }
        pause();
        try {
            if (!Modifier.isNative(method.getModifiers())) {
                return method;
            }
            if (method.getDeclaringClass() == System.class && method.getName().equals("arraycopy")) {
                return Steps.class.getMethod(method.getName(), method.getParameterTypes());
            }
            escape = escape != null ? escape : "reflection on the native method ".concat(method.getName());
            return method;
        } finally {
            resume();
        }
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

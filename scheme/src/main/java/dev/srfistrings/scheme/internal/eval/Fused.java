package dev.srfistrings.scheme.internal.eval;

import static java.lang.invoke.MethodHandles.collectArguments;
import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodHandles.insertArguments;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;

/**
 * The body of a hot lambda as one method handle. The JIT compiles a handle with its parts as constants, where a tree of
 * nodes costs a virtual call for each. The handles call the same methods as the nodes do, in the same order.
 */
final class Fused extends Node {
    private final MethodHandle body;

    Fused(Node tree) {
        body = tree.handle();
    }

    @Override
    Object run(Object[] frame) {
        try {
            return (Object) body.invokeExact(frame);
        } catch (Throwable thrown) {
            throw Fused.<RuntimeException>rethrow(thrown);
        }
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }

    /** Returns the one method of this name, with its first arguments given, of which a receiver is the first. */
    static MethodHandle method(Class<?> owner, String name, Object... leading) {
        Method found = Arrays.stream(owner.getDeclaredMethods())
                .filter(method -> method.getName().equals(name))
                .findAny()
                .orElseThrow();
        try {
            return insertArguments(MethodHandles.lookup().unreflect(found).asFixedArity(), 0, leading);
        } catch (IllegalAccessException hidden) {
            throw new LinkageError(name, hidden);
        }
    }

    /** Returns what takes a value and a frame, puts the value into a slot or drops it, and goes on with {@code next}. */
    static MethodHandle storingThen(int slot, Node next) {
        return slot == Flow.NO_SLOT
                ? dropArguments(next.handle(), 0, Object.class)
                : MethodHandles.filterReturnValue(method(Fused.class, "put", slot), next.handle());
    }

    /**
     * Returns what runs the nodes from index {@code first} on, then gets an array from {@code target}, and stores each value
     * there at its node's index. It has the type of {@code target}, whose last parameter is the frame.
     */
    static MethodHandle filling(Node[] nodes, int first, MethodHandle target) {
        List<Class<?>> beforeFrame =
                target.type().parameterList().subList(0, target.type().parameterCount() - 1);
        MethodHandle filled = target;
        for (int index = nodes.length - 1; index >= first; index--) {
            filled = foldArguments(
                    collectArguments(method(Fused.class, "put", index), 1, filled),
                    dropArguments(nodes[index].handle(), 0, beforeFrame));
        }
        return filled;
    }

    static Object[] put(int index, Object value, Object[] array) {
        array[index] = value;
        return array;
    }
}

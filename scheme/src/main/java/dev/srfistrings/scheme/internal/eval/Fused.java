package dev.srfistrings.scheme.internal.eval;

import static java.lang.invoke.MethodHandles.collectArguments;
import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodHandles.insertArguments;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.Arrays;

/**
 * The body of a hot lambda as one method handle. The JIT compiles a handle with its parts as constants, where a tree of
 * nodes costs a virtual call for each. The handles call the same methods as the nodes do, in the same order.
 */
final class Fused extends Node {
    private static final MethodHandle STORE = MethodHandles.arrayElementSetter(Object[].class);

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
        MethodHandle rest = dropArguments(next.handle(), 0, Object.class);
        if (slot == Flow.NO_SLOT) {
            return rest;
        }
        MethodHandle store = insertArguments(STORE, 1, slot);
        return foldArguments(
                rest, MethodHandles.permuteArguments(store, rest.type().changeReturnType(void.class), 1, 0));
    }

    /** Returns what takes an array and a frame, stores the nodes' values from index {@code first} on, and gives the array. */
    static MethodHandle filling(Node[] nodes, int first) {
        MethodHandle filled = dropArguments(MethodHandles.identity(Object[].class), 1, Object[].class);
        for (int index = nodes.length - 1; index >= first; index--) {
            filled =
                    foldArguments(filled, collectArguments(insertArguments(STORE, 1, index), 1, nodes[index].handle()));
        }
        return filled;
    }
}

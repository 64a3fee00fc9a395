package dev.srfistrings.core.bytes;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Calls another scanner through handles that the JIT cannot see through, so that each scan is compiled once and on its own.
 * Vector code that is inlined deep in a caller allocates its vectors, and is then slower than words.
 */
final class OutlinedScanner extends WordScanner {
    private final WordScanner scanner;
    private final MethodHandle asciiEnd;
    private final MethodHandle indexOfByte;
    private final MethodHandle indexOfTriple;
    private final MethodHandle indexOfProbes;
    private final MethodHandle countUtf8;
    private final MethodHandle wellFormedUtf8End;
    private final MethodHandle switchCase;

    OutlinedScanner(WordScanner scanner) throws ReflectiveOperationException {
        this.scanner = scanner;
        asciiEnd = handle(scanner, int.class, "asciiEnd");
        indexOfByte = handle(scanner, int.class, "indexOf", byte.class);
        indexOfTriple = handle(scanner, int.class, "indexOfTriple", int.class, int.class, int.class);
        indexOfProbes = handle(scanner, int.class, "indexOf", Probes.class);
        countUtf8 = handle(scanner, int.class, "countUtf8");
        wellFormedUtf8End = handle(scanner, int.class, "wellFormedUtf8End");
        switchCase = handle(scanner, void.class, "switchCase", byte.class, byte[].class, int.class);
    }

    /** Every scan takes an array and a range first. */
    private static MethodHandle handle(WordScanner scanner, Class<?> result, String name, Class<?>... otherParameters)
            throws ReflectiveOperationException {
        MethodType type = MethodType.methodType(result, byte[].class, int.class, int.class);
        return MethodHandles.lookup().bind(scanner, name, type.appendParameterTypes(otherParameters));
    }

    @Override
    int stepBytes() {
        return scanner.stepBytes();
    }

    @Override
    int asciiEnd(byte[] bytes, int from, int to) {
        try {
            return (int) asciiEnd.invokeExact(bytes, from, to);
        } catch (Throwable thrown) {
            throw unchecked(thrown);
        }
    }

    @Override
    int indexOf(byte[] bytes, int from, int to, byte wanted) {
        try {
            return (int) indexOfByte.invokeExact(bytes, from, to, wanted);
        } catch (Throwable thrown) {
            throw unchecked(thrown);
        }
    }

    @Override
    int indexOfTriple(byte[] bytes, int from, int to, int triple, int middleBytes, int lastBytes) {
        try {
            return (int) indexOfTriple.invokeExact(bytes, from, to, triple, middleBytes, lastBytes);
        } catch (Throwable thrown) {
            throw unchecked(thrown);
        }
    }

    @Override
    int indexOf(byte[] bytes, int from, int to, Probes probes) {
        try {
            return (int) indexOfProbes.invokeExact(bytes, from, to, probes);
        } catch (Throwable thrown) {
            throw unchecked(thrown);
        }
    }

    @Override
    int countUtf8(byte[] bytes, int from, int to) {
        try {
            return (int) countUtf8.invokeExact(bytes, from, to);
        } catch (Throwable thrown) {
            throw unchecked(thrown);
        }
    }

    @Override
    int wellFormedUtf8End(byte[] bytes, int from, int to) {
        try {
            return (int) wellFormedUtf8End.invokeExact(bytes, from, to);
        } catch (Throwable thrown) {
            throw unchecked(thrown);
        }
    }

    @Override
    void switchCase(byte[] bytes, int from, int to, byte letterA, byte[] target, int at) {
        try {
            switchCase.invokeExact(bytes, from, to, letterA, target, at);
        } catch (Throwable thrown) {
            throw unchecked(thrown);
        }
    }

    /** No scan declares an exception. */
    private static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return (RuntimeException) thrown;
    }
}

package dev.srfistrings.costs.known;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Backends whose true cost of reading is known. */
public final class Readers {
    private Readers() {}

    /** One load. */
    public static final class PlainArray extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            return index -> chars[index];
        }
    }

    /** Two children to a node. */
    public static final class BinaryTree extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            return tree(chars, 1);
        }
    }

    /** 32 children to a node, so a million characters are one level deeper than 4,096. */
    public static final class WideTree extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            return tree(chars, 5);
        }
    }

    /** Steps over blocks of the square root of n. */
    public static final class RootBlocks extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            int blockChars = (int) Math.sqrt(chars.length);
            return index -> {
                int start = 0;
                while (start + blockChars <= index) {
                    start += blockChars;
                }
                return chars[index];
            };
        }
    }

    /** Walks from the start. */
    public static final class Scan extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            return index -> walk(chars, 0, index);
        }
    }

    /** Lets the JDK walk. */
    public static final class OffsetByCodePoints extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            String string = new String(chars, 0, chars.length);
            return index -> string.codePointAt(string.offsetByCodePoints(0, index));
        }
    }

    /** Copies with no loop and no allocation. */
    public static final class Arraycopy extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            int[] spare = new int[chars.length];
            return index -> {
                System.arraycopy(chars, 0, spare, 0, chars.length);
                return spare[index];
            };
        }
    }

    /** Copies with no call of its own. */
    public static final class ArraycopyByReference extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            int[] spare = new int[chars.length];
            Copier copier = System::arraycopy;
            return index -> {
                copier.copy(chars, 0, spare, 0, chars.length);
                return spare[index];
            };
        }
    }

    /** Copies through a handle that is looked up by name. */
    public static class ArraycopyByHandle extends KnownBackend {
        static final Class<?>[] PARAMETERS = {Object.class, int.class, Object.class, int.class, int.class};

        MethodHandle handle() throws ReflectiveOperationException {
            return MethodHandles.publicLookup()
                    .findStatic(System.class, "arraycopy", MethodType.methodType(void.class, PARAMETERS));
        }

        @Override
        IntUnaryOperator reader(int[] chars) {
            int[] spare = new int[chars.length];
            MethodHandle[] copier = new MethodHandle[1];
            unchecked(() -> copier[0] = handle());
            return index -> {
                unchecked(() -> copier[0].invoke(chars, 0, spare, 0, chars.length));
                return spare[index];
            };
        }
    }

    /** Copies through a handle that is made of a reflected method. */
    public static final class ArraycopyUnreflected extends ArraycopyByHandle {
        @Override
        MethodHandle handle() throws ReflectiveOperationException {
            return MethodHandles.lookup().unreflect(System.class.getMethod("arraycopy", PARAMETERS));
        }
    }

    /** Copies by reflection. */
    public static final class ArraycopyByReflection extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            int[] spare = new int[chars.length];
            Method[] copier = new Method[1];
            unchecked(() -> copier[0] = System.class.getMethod("arraycopy", ArraycopyByHandle.PARAMETERS));
            return index -> {
                unchecked(() -> copier[0].invoke(null, chars, 0, spare, 0, chars.length));
                return spare[index];
            };
        }
    }

    /** Clones through a handle, whose calls the counter cannot see. */
    public static final class CloneByHandle extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            MethodHandle[] cloner = new MethodHandle[1];
            unchecked(() -> cloner[0] = MethodHandles.publicLookup()
                    .findVirtual(int[].class, "clone", MethodType.methodType(Object.class)));
            return index -> {
                unchecked(() -> cloner[0].invoke(chars));
                return chars[index];
            };
        }
    }

    /** Linear, with so many steps for each character that the larger sizes run out of them. */
    public static final class DearScan extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            return index -> {
                for (int round = 0; round < 6000; round++) {
                    System.arraycopy(chars, 0, chars, 0, chars.length);
                }
                return chars[index];
            };
        }
    }

    private interface Risky {
        void run() throws Throwable;
    }

    private static void unchecked(Risky work) {
        try {
            work.run();
        } catch (Throwable thrown) {
            throw new IllegalStateException(thrown);
        }
    }

    /** Copies with no loop. */
    public static final class Clone extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            return index -> chars.clone()[index];
        }
    }

    /** Walks from where it last read. */
    public static final class LastPosition extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            int[] last = {0};
            return index -> {
                int ch = walk(chars, last[0], index);
                last[0] = index;
                return ch;
            };
        }
    }

    /** Builds its index on the first read. */
    public static final class LazyIndex extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            int[][] built = new int[1][];
            return index -> {
                if (built[0] == null) {
                    built[0] = IntStream.of(chars).toArray();
                }
                return built[0][index];
            };
        }
    }

    /** Walks only if some character is not ASCII. */
    public static final class ScanUnlessAscii extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            boolean ascii = IntStream.of(chars).allMatch(ch -> ch < 0x80);
            return index -> ascii ? chars[index] : walk(chars, 0, index);
        }
    }

    /** O(1), though the steps vary with the place in a stride of 1,024. */
    public static final class Strided extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            return index -> walk(chars, index & -1024, index);
        }
    }

    /** O(1), but only large texts load a class, link a lambda and link a VarHandle. */
    public static final class LateLinkage extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            ByteBuffer bytes = ByteBuffer.allocate(4 * chars.length);
            bytes.asIntBuffer().put(chars);
            return index -> chars.length < 100_000 ? Early.read(bytes.array(), index) : Late.read(bytes.array(), index);
        }
    }

    /** O(1), through the JDK's intrinsic methods. */
    public static final class BulkHelpers extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            return index -> {
                int[] one = Arrays.copyOfRange(chars, index, index + 1);
                int[] many = new int[16];
                Arrays.fill(many, one[0]);
                return one[0] + Long.bitCount(Arrays.mismatch(many, many.clone()) + 1L);
            };
        }
    }

    /** O(1), while a thread of its own scans. */
    public static final class BusyNeighbour extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            if (chars.length > 100_000) {
                Thread neighbour = new Thread(() -> {
                    for (int turn = 0; turn < 50; turn++) {
                        walk(chars, 0, chars.length - 1);
                    }
                });
                neighbour.start();
            }
            return index -> chars[index];
        }
    }

    private static int walk(int[] chars, int from, int to) {
        int index = from;
        while (index != to) {
            index += index < to ? 1 : -1;
        }
        return chars[index];
    }

    private static IntUnaryOperator tree(int[] chars, int bitsPerLevel) {
        int fanOut = 1 << bitsPerLevel;
        Object[] level = IntStream.of(chars).boxed().toArray();
        int height = 0;
        for (; level.length > 1; height++) {
            Object[] parents = new Object[(level.length + fanOut - 1) / fanOut];
            for (int parent = 0; parent < parents.length; parent++) {
                parents[parent] = Arrays.copyOfRange(level, parent * fanOut, (parent + 1) * fanOut);
            }
            level = parents;
        }
        Object[] top = level;
        int topShift = height * bitsPerLevel;
        return index -> {
            Object node = top;
            for (int shift = topShift; shift >= 0; shift -= bitsPerLevel) {
                node = ((Object[]) node)[(index >> shift) % fanOut];
            }
            return (Integer) node;
        };
    }

    private interface Copier {
        void copy(Object source, int sourceStart, Object target, int targetStart, int length);
    }

    private static final class Early {
        static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

        static int read(byte[] bytes, int index) {
            IntUnaryOperator reader = at -> (int) INTS.get(bytes, at);
            return reader.applyAsInt(4 * index);
        }
    }

    private static final class Late {
        static final VarHandle FLOATS = MethodHandles.byteArrayViewVarHandle(float[].class, ByteOrder.BIG_ENDIAN);

        static int read(byte[] bytes, int index) {
            IntUnaryOperator reader = at -> Float.floatToRawIntBits((float) FLOATS.get(bytes, at));
            return reader.applyAsInt(4 * index);
        }
    }
}

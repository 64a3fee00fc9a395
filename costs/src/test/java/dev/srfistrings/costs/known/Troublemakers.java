package dev.srfistrings.costs.known;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.IntUnaryOperator;
import java.util.zip.CRC32;

/** Backends whose reads cannot be counted, or do not return. */
public final class Troublemakers {
    private Troublemakers() {}

    /** Calls a native method of its own. No library is needed to see the call. */
    public static final class Jni extends KnownBackend {
        private static native int nativeRef(int[] chars, long index);

        @Override
        IntUnaryOperator reader(int[] chars) {
            return index -> {
                try {
                    return nativeRef(chars, index);
                } catch (UnsatisfiedLinkError expected) {
                    return chars[index];
                }
            };
        }
    }

    /** Runs native code of the JDK over the whole text. */
    public static final class JdkNative extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            byte[] bytes = new byte[chars.length];
            return index -> {
                new CRC32().update(bytes);
                return chars[index];
            };
        }
    }

    /** Copies the whole text out of a direct buffer. */
    public static final class DirectBuffer extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            IntBuffer direct =
                    ByteBuffer.allocateDirect(4 * chars.length).asIntBuffer().put(chars);
            return index -> {
                direct.get(0, chars);
                return chars[index];
            };
        }
    }

    /** Has another thread read. */
    public static final class OtherThread extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            return index -> CompletableFuture.supplyAsync(() -> chars[index]).join();
        }
    }

    /** Loops for ever, and swallows what is thrown at it. */
    public static final class Hanging extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            return index -> {
                while (true) {
                    try {
                        if (Integer.signum(chars[index]) < 0) {
                            return 0;
                        }
                    } catch (Throwable swallowed) {
                        // And round again.
                    }
                }
            };
        }
    }

    /** Waits for ever, taking no steps. */
    public static final class Blocking extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            return index -> {
                new Semaphore(0).acquireUninterruptibly();
                return chars[index];
            };
        }
    }

    /** Prints and throws. */
    public static final class Throwing extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            return index -> {
                System.out.print("noise");
                throw new IllegalStateException("out of order");
            };
        }
    }

    /** Cannot even make a text. */
    public static final class Unwritten extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            throw new UnsupportedOperationException("not yet");
        }
    }

    /** Ends the JVM. */
    public static final class Crashing extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            return index -> {
                System.err.println("last words");
                Runtime.getRuntime().halt(7);
                return 0;
            };
        }
    }
}

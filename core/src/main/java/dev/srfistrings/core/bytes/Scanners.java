package dev.srfistrings.core.bytes;

import java.util.Optional;

/** Picks the scanner for this JVM, once, so that the JIT sees a constant. */
public final class Scanners {
    /** Uses vectors if the JVM was started with {@code --add-modules jdk.incubator.vector}. */
    public static final WordScanner BEST = choose();

    public static final boolean HAS_VECTORS = BEST.getClass() != WordScanner.class;

    private Scanners() {}

    private static WordScanner choose() {
        Optional<Module> vectors = ModuleLayer.boot().findModule("jdk.incubator.vector");
        if (vectors.isEmpty()) {
            return new WordScanner();
        }
        // Read at run time: a 'requires' of an incubator module would make every embedder's build warn.
        Scanners.class.getModule().addReads(vectors.get());
        try {
            return Class.forName(Scanners.class.getPackageName() + ".VectorScanner")
                    .asSubclass(WordScanner.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError incompatibleOrTooNarrow) {
            return new WordScanner();
        }
    }
}

package dev.srfistrings.core.bytes;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Decides whether the Vector API helps in this JVM. Until C2 has compiled it, and on hardware that lacks its operations,
 * it is up to 300 times slower than plain words. So no caller runs it before a thread of its own has seen it win.
 */
final class Vectors {
    private static final String MODULE = "jdk.incubator.vector";

    /** "never", "early" or "always", as docs/embedding.md describes. Anything else leaves the choice to this class. */
    private static final String CHOICE = System.getProperty("srfistrings.vectors", "");

    /** A trial takes about a quarter of a second of processor time, as words do to search this much. */
    private static final long BYTES_WORTH_A_TRIAL = 1L << 30;

    private static final int AVX2_BYTES = 32;
    private static final Set<Scan> TRIED = ConcurrentHashMap.newKeySet();

    private Vectors() {}

    static WordScanner atStart() {
        return CHOICE.equals("always") ? load().orElse(WordScanner.WORDS) : WordScanner.WORDS;
    }

    /** Returns how many bytes a search passes before its trial, or 0 if there is to be none. */
    static long bytesBeforeTrial() {
        if (CHOICE.equals("never")
                || CHOICE.equals("always")
                || ModuleLayer.boot().findModule(MODULE).isEmpty()
                || !hasOptimisingCompiler(System.getProperty("java.vm.info", ""))) {
            return 0;
        }
        return CHOICE.equals("early") ? 1 : BYTES_WORTH_A_TRIAL;
    }

    /** Starts the trial of a scan, once, and gives the vector scanner to {@code adopter} if it wins. */
    static void tryOut(Scan scan, Consumer<WordScanner> adopter) {
        if (!TRIED.add(scan)) {
            return;
        }
        Runnable trial = () -> load().filter(vectors -> fits(System.getProperty("os.arch", ""), vectors.stepBytes()))
                .filter(vectors -> new ScannerTrial(scan).isWonBy(vectors, WordScanner.WORDS))
                .ifPresent(adopter);
        try {
            Thread thread = new Thread(null, trial, "srfi-strings vector trial", 0, false);
            thread.setDaemon(true);
            thread.start();
        } catch (SecurityException | OutOfMemoryError noThreadToBeHad) {
            // Words give the same answers.
        }
    }

    /** HotSpot says so when it has only C1 or the interpreter. The trial finds out about any other weak compiler. */
    static boolean hasOptimisingCompiler(String vmInfo) {
        return !vmInfo.contains("emulated-client") && !vmInfo.contains("interpreted mode");
    }

    /** Without AVX2, an x86 processor has vectors, but C2 does not compile these loops for them. */
    static boolean fits(String architecture, int vectorBytes) {
        boolean isX86 = architecture.equals("amd64") || architecture.contains("86");
        return isX86 ? vectorBytes >= AVX2_BYTES : vectorBytes > Long.BYTES;
    }

    static Optional<WordScanner> load() {
        Optional<Module> module = ModuleLayer.boot().findModule(MODULE);
        if (module.isEmpty()) {
            return Optional.empty();
        }
        // Read at run time: a 'requires' of an incubator module would make every embedder's build warn.
        Vectors.class.getModule().addReads(module.get());
        try {
            return Optional.of(new OutlinedScanner(Class.forName(Vectors.class.getPackageName() + ".VectorScanner")
                    .asSubclass(WordScanner.class)
                    .getDeclaredConstructor()
                    .newInstance()));
        } catch (ReflectiveOperationException | LinkageError incompatible) {
            return Optional.empty();
        }
    }
}

package dev.srfistrings.core.bytes;

/** The scans that may be long, each with the scanner that its {@link Scan} has chosen. Every range is half-open. */
public final class Scanners {
    private static final int FEWEST_BYTES_FOR_VECTORS = 128;

    private Scanners() {}

    /** Returns whether the search for a phrase uses vectors by now. */
    public static boolean searchesWithVectors() {
        return Scan.PROBES.scanner() != WordScanner.WORDS;
    }

    /** Counts bytes that a search for a phrase has passed by other means, towards its trial of vectors. */
    public static void countSearched(int byteCount) {
        Scan.PROBES.count(byteCount);
    }

    private static boolean isShort(int from, int to) {
        return to - from < FEWEST_BYTES_FOR_VECTORS;
    }

    /** Returns the offset of the first byte that is not ASCII, or {@code to}. */
    public static int asciiEnd(byte[] bytes, int from, int to) {
        return isShort(from, to)
                ? WordScanner.WORDS.asciiEnd(bytes, from, to)
                : Scan.ASCII_END.counted(from, to, Scan.ASCII_END.scanner().asciiEnd(bytes, from, to));
    }

    /** Returns the offset of the first {@code wanted}, or -1. */
    public static int indexOf(byte[] bytes, int from, int to, byte wanted) {
        return isShort(from, to)
                ? WordScanner.WORDS.indexOf(bytes, from, to, wanted)
                : Scan.BYTE.counted(from, to, Scan.BYTE.scanner().indexOf(bytes, from, to, wanted));
    }

    /** Packs the low bytes of three numbers for {@link #indexOfTriple}. A record would be allocated for each search. */
    public static int triple(int first, int middle, int last) {
        return (first & 0xFF) | (middle & 0xFF) << 8 | (last & 0xFF) << 16;
    }

    /**
     * Returns the first offset in the range that holds the first byte of a {@link #triple}, with the other two so many
     * bytes later, or -1. Those may lie past {@code to}.
     */
    public static int indexOfTriple(byte[] bytes, int from, int to, int triple, int middleBytes, int lastBytes) {
        return isShort(from, to)
                ? WordScanner.WORDS.indexOfTriple(bytes, from, to, triple, middleBytes, lastBytes)
                : Scan.TRIPLE.counted(
                        from, to, Scan.TRIPLE.scanner().indexOfTriple(bytes, from, to, triple, middleBytes, lastBytes));
    }

    /** Returns the first start in the range at which all the probes agree, or -1. They may reach past {@code to}. */
    public static int indexOf(byte[] bytes, int from, int to, Probes probes) {
        return Scan.PROBES.counted(from, to, Scan.PROBES.scanner().indexOf(bytes, from, to, probes));
    }

    /** Returns how many UTF-8 characters start in the range. */
    public static int countUtf8(byte[] bytes, int from, int to) {
        if (isShort(from, to)) {
            return Utf8.count(bytes, from, to);
        }
        Scan.COUNT_UTF8.count(to - from);
        return Scan.COUNT_UTF8.scanner().countUtf8(bytes, from, to);
    }

    /** Returns the offset of the first malformed UTF-8 sequence, or {@code to}. */
    public static int wellFormedUtf8End(byte[] bytes, int from, int to) {
        if (isShort(from, to)) {
            return WordScanner.WORDS.wellFormedUtf8End(bytes, from, to);
        }
        Scan.VALIDATE_UTF8.count(to - from);
        return Scan.VALIDATE_UTF8.scanner().wellFormedUtf8End(bytes, from, to);
    }

    /** Copies ASCII to {@code target} at {@code at}, switching the case of the 26 letters from {@code letterA}. */
    public static void switchCase(byte[] ascii, int from, int to, byte letterA, byte[] target, int at) {
        if (isShort(from, to)) {
            WordScanner.WORDS.switchCase(ascii, from, to, letterA, target, at);
        } else {
            Scan.SWITCH_CASE.count(to - from);
            Scan.SWITCH_CASE.scanner().switchCase(ascii, from, to, letterA, target, at);
        }
    }
}

package dev.srfistrings.core.bytes;

/**
 * A kind of long scan, and the scanner that it uses by now. Each kind goes a word at a time until it has done enough work
 * for vectors to be worth a trial, so that the JIT compiles no vector code that the program has no use for.
 */
@SuppressWarnings(
        "ImmutableEnumChecker") // Threads race on the fields. A scanner has no state, and a lost count only delays.
enum Scan {
    ASCII_END(1),
    BYTE(1),
    TRIPLE(1),
    PROBES(1),
    COUNT_UTF8(1),
    VALIDATE_UTF8(8),
    SWITCH_CASE(1);

    private WordScanner scanner = Vectors.atStart();
    private long bytesUntilTrial;

    /** A byte takes this scan about {@code weight} times as long as it takes a search. */
    Scan(int weight) {
        bytesUntilTrial = (Vectors.bytesBeforeTrial() + weight - 1) / weight;
    }

    WordScanner scanner() {
        return scanner;
    }

    void count(int scannedBytes) {
        if (bytesUntilTrial > 0 && (bytesUntilTrial -= scannedBytes) <= 0) {
            Vectors.tryOut(this, winner -> scanner = winner);
        }
    }

    /** Counts a search from {@code from} that ended at {@code found}, or at {@code to} if that is -1, and returns {@code found}. */
    int counted(int from, int to, int found) {
        count((found < 0 ? to : found) - from);
        return found;
    }
}

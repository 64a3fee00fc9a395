package dev.srfistrings.core.bytes;

/**
 * Four bytes of a pattern and their offsets in it. A search tests these at many positions at once, and compares the
 * whole pattern only where all four agree.
 */
public record Probes(int offset0, int offset1, int offset2, int offset3, int packedBytes) {
    private static final int COUNT = 4;
    private static final int USELESS = 2;

    /** A bit for each of the letters that make up most of any text in the Latin script. */
    private static final int FREQUENT_LETTERS =
            "aehinorst".chars().map(letter -> 1 << letter).sum();

    /**
     * Chooses probes for the non-empty pattern in {@code bytes}. They are taken from both ends, since neighbouring
     * letters predict each other, and differ from each other where they can, so that a repetitive text fails them. The last two are the rarest.
     */
    public static Probes choose(byte[] bytes, int from, int to) {
        int length = to - from;
        int[] offsets = {length / 3, length / 2, length - 1, 0};
        int chosenBytes = 0;
        int chosen = 0;
        for (int commonness = 0; commonness < USELESS && length > 2; commonness++) {
            for (int step = 0; step < length && chosen < COUNT; step++) {
                int offset = step % 2 == 0 ? step / 2 : length - 1 - step / 2;
                byte candidate = bytes[from + offset];
                if (commonnessOf(candidate) == commonness && !holds(chosenBytes, candidate)) {
                    chosenBytes = chosenBytes << 8 | (candidate & 0xFF);
                    swapInto(offsets, COUNT - ++chosen, offset);
                }
            }
        }
        int packedBytes = 0;
        for (int probe = 0; probe < COUNT; probe++) {
            packedBytes |= (bytes[from + offsets[probe]] & 0xFF) << (8 * probe);
        }
        return new Probes(offsets[0], offsets[1], offsets[2], offsets[3], packedBytes);
    }

    /** Keeps the offset that it displaces, if the new one is already among those before the slot. */
    private static void swapInto(int[] offsets, int slot, int offset) {
        for (int earlier = 0; earlier < slot; earlier++) {
            if (offsets[earlier] == offset) {
                offsets[earlier] = offsets[slot];
            }
        }
        offsets[slot] = offset;
    }

    /** Spaces, the high bytes of wide characters and UTF-8 lead bytes rule out fewest positions. */
    private static int commonnessOf(byte candidate) {
        if (candidate == 0 || candidate == ' ' || (candidate & 0xC0) == 0xC0) {
            return USELESS;
        }
        return (candidate & 0xE0) == 0x60 ? FREQUENT_LETTERS >> candidate & 1 : 0;
    }

    private static boolean holds(int packedBytes, byte candidate) {
        return (byte) packedBytes == candidate
                || (byte) (packedBytes >> 8) == candidate
                || (byte) (packedBytes >> 16) == candidate;
    }

    byte value(int probe) {
        return (byte) (packedBytes >> (8 * probe));
    }
}

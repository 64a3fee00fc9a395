package dev.srfistrings.core.bytes;

/**
 * Four bytes of a pattern and their offsets in it. A search tests these at many positions at once, and compares the
 * whole pattern only where all four agree.
 */
public record Probes(int offset0, int offset1, int offset2, int offset3, int packedBytes) {
    private static final int COUNT = 4;

    /**
     * Chooses probes for the non-empty pattern in {@code bytes}. They are taken from both ends, since neighbouring
     * letters predict each other, and differ from each other where they can, so that a repetitive text fails them.
     */
    public static Probes choose(byte[] bytes, int from, int to) {
        int length = to - from;
        int[] offsets = {0, length - 1, length / 2, length / 3};
        int chosenBytes = 0;
        int chosen = 0;
        for (int step = 0; step < length && chosen < COUNT && length > COUNT; step++) {
            int offset = step % 2 == 0 ? step / 2 : length - 1 - step / 2;
            byte candidate = bytes[from + offset];
            if (!isCommon(candidate) && !holds(chosenBytes, candidate)) {
                chosenBytes = chosenBytes << 8 | (candidate & 0xFF);
                offsets[COUNT - ++chosen] = offset;
            }
        }
        int packedBytes = 0;
        for (int probe = 0; probe < COUNT; probe++) {
            packedBytes |= (bytes[from + offsets[probe]] & 0xFF) << (8 * probe);
        }
        return new Probes(offsets[0], offsets[1], offsets[2], offsets[3], packedBytes);
    }

    /** Spaces, the high bytes of wide characters and UTF-8 lead bytes rule out few positions. */
    private static boolean isCommon(byte candidate) {
        return candidate == 0 || candidate == ' ' || (candidate & 0xC0) == 0xC0;
    }

    private static boolean holds(int packedBytes, byte candidate) {
        return (byte) packedBytes == candidate
                || (byte) (packedBytes >> 8) == candidate
                || (byte) (packedBytes >> 16) == candidate;
    }

    byte value(int probe) {
        return (byte) (packedBytes >> (8 * probe));
    }

    boolean agreeAt(byte[] bytes, int start) {
        return bytes[start + offset0] == value(0)
                && bytes[start + offset1] == value(1)
                && bytes[start + offset2] == value(2)
                && bytes[start + offset3] == value(3);
    }
}

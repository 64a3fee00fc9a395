package dev.srfistrings.core.bytes;

/**
 * Validates UTF-8 with no branch on the text. A state is a place in a {@code long}, and each byte has a {@code long}
 * that holds every state's successor, so that a step is one shift.
 */
final class Utf8Automaton {
    private static final int STATE_BITS = 6;

    // A successor that is not set is 0, the state of refusal.
    private static final int BETWEEN_CHARS = STATE_BITS;
    private static final int ONE_LEFT = 2 * STATE_BITS;
    private static final int TWO_LEFT = 3 * STATE_BITS;
    private static final int THREE_LEFT = 4 * STATE_BITS;
    private static final int AFTER_E0 = 5 * STATE_BITS;
    private static final int AFTER_ED = 6 * STATE_BITS;
    private static final int AFTER_F0 = 7 * STATE_BITS;
    private static final int AFTER_F4 = 8 * STATE_BITS;

    private static final long[] SUCCESSORS = new long[256];

    static {
        allow(BETWEEN_CHARS, 0x00, 0x7F, BETWEEN_CHARS);
        allow(BETWEEN_CHARS, 0xC2, 0xDF, ONE_LEFT);
        allow(BETWEEN_CHARS, 0xE0, 0xE0, AFTER_E0);
        allow(BETWEEN_CHARS, 0xE1, 0xEC, TWO_LEFT);
        allow(BETWEEN_CHARS, 0xED, 0xED, AFTER_ED);
        allow(BETWEEN_CHARS, 0xEE, 0xEF, TWO_LEFT);
        allow(BETWEEN_CHARS, 0xF0, 0xF0, AFTER_F0);
        allow(BETWEEN_CHARS, 0xF1, 0xF3, THREE_LEFT);
        allow(BETWEEN_CHARS, 0xF4, 0xF4, AFTER_F4);
        allow(ONE_LEFT, 0x80, 0xBF, BETWEEN_CHARS);
        allow(TWO_LEFT, 0x80, 0xBF, ONE_LEFT);
        allow(THREE_LEFT, 0x80, 0xBF, TWO_LEFT);
        allow(AFTER_E0, 0xA0, 0xBF, ONE_LEFT);
        allow(AFTER_ED, 0x80, 0x9F, ONE_LEFT);
        allow(AFTER_F0, 0x90, 0xBF, TWO_LEFT);
        allow(AFTER_F4, 0x80, 0x8F, TWO_LEFT);
    }

    private Utf8Automaton() {}

    private static void allow(int state, int firstByte, int lastByte, int successor) {
        for (int value = firstByte; value <= lastByte; value++) {
            SUCCESSORS[value] |= (long) successor << state;
        }
    }

    static boolean accepts(byte[] bytes, int from, int to) {
        // A shift uses only the low six bits of its count, so the other states' bits need no masking.
        long state = BETWEEN_CHARS;
        for (int offset = from; offset < to; offset++) {
            state = SUCCESSORS[bytes[offset] & 0xFF] >>> (int) state;
        }
        return (state & ((1 << STATE_BITS) - 1)) == BETWEEN_CHARS;
    }
}

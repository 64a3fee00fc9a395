package dev.srfistrings.files;

import java.io.ByteArrayOutputStream;

/** Picks the parts of a file that tell code pages apart, however much ASCII lies before and between them. */
final class CodePageSample {
    private static final int ENOUGH_BYTES = 1 << 17;
    private static final int CONTEXT_BYTES = 200;

    private CodePageSample() {}

    static byte[] of(byte[] bytes) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        int copiedTo = 0;
        for (int offset = 0; offset < bytes.length && sample.size() < ENOUGH_BYTES; offset++) {
            if (bytes[offset] < 0 || bytes[offset] == EncodingDetector.ESCAPE) {
                int start = Math.max(copiedTo, offset - CONTEXT_BYTES);
                copiedTo = Math.min(bytes.length, offset + CONTEXT_BYTES);
                sample.write(bytes, start, copiedTo - start);
            }
        }
        return sample.toByteArray();
    }
}

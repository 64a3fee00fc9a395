package dev.srfistrings.files;

import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * How much the start of a file looks like writing when read as UTF-16 or UTF-32. Nearly any bytes are valid UTF-16,
 * so validity says little, and counting zero bytes fails on Chinese or emoji.
 *
 * @param score the mean over the characters: 1 or more for real text, and below 0.6 for most misreadings
 */
record WideReading(UnicodeForm form, double score) {
    private static final int SAMPLE_BYTES = 1 << 14;

    /** Returns the four readings, likeliest first. */
    static List<WideReading> ranked(byte[] bytes) {
        // A misreading hits ideographs and syllables at random; writing keeps to those of the national standards.
        List<CharsetEncoder> everyday = Stream.of("GB2312", "Shift_JIS", "EUC-KR")
                .map(name -> Charset.forName(name).newEncoder())
                .toList();
        return Stream.of(UnicodeForm.UTF_16LE, UnicodeForm.UTF_16BE, UnicodeForm.UTF_32LE, UnicodeForm.UTF_32BE)
                .map(form -> new WideReading(form, meanPoints(bytes, form, everyday)))
                .sorted(Comparator.comparingDouble(WideReading::score).reversed())
                .toList();
    }

    private static double meanPoints(byte[] bytes, UnicodeForm form, List<CharsetEncoder> everyday) {
        int[] sample = new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), form.charset())
                .codePoints()
                .toArray();
        double total = 0;
        for (int i = 0; i < sample.length; i++) {
            int neighbour = sample[i > 0 ? i - 1 : Math.min(1, sample.length - 1)];
            total += points(sample[i], neighbour, everyday);
        }
        return total / Math.max(1, sample.length);
    }

    private static int points(int ch, int neighbour, List<CharsetEncoder> everyday) {
        if (ch == '\uFFFD' || EncodingDetector.isBinaryControl(ch)) {
            return -2;
        }
        if (ch < 0x80) {
            return 2;
        }
        if (Character.isSupplementaryCodePoint(ch)) {
            return ch < 0x40000 ? 2 : 0; // By plane, since this JDK may not know the newest emoji.
        }
        UnicodeScript script = UnicodeScript.of(ch);
        if (script == UnicodeScript.UNKNOWN) {
            return -1;
        }
        boolean isEveryday = everyday.stream().anyMatch(encoder -> encoder.canEncode((char) ch));
        if (script == UnicodeScript.HAN || script == UnicodeScript.HANGUL) {
            return isEveryday ? 1 : 0;
        }
        boolean continuesWord = script == UnicodeScript.of(neighbour) && script != UnicodeScript.COMMON;
        return isEveryday || continuesWord ? 1 : 0;
    }
}

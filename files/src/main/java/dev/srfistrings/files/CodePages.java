package dev.srfistrings.files;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses a legacy code page with juniversalchardet, and mends its usual mistakes. */
final class CodePages {
    private static final int SAMPLE_BYTES = 1 << 18;

    /** The detector names the standard, but files come from Windows, whose versions have more characters. */
    private static final Map<String, String> SUPERSETS =
            Map.of("SHIFT_JIS", "windows-31j", "EUC-KR", "x-windows-949", "TIS620", "x-windows-874");

    private static final Pattern FOREIGN = Pattern.compile("[\\p{L}&&\\P{IsLatin}]");
    private static final Pattern FOREIGN_IN_LATIN_WORD =
            Pattern.compile("(?<=[a-zA-Z])" + FOREIGN + "|" + FOREIGN + "(?=[a-zA-Z])");

    /** Chinese and Japanese put no spaces around Latin words. Misread accents do not give this many letters in a row. */
    private static final Pattern EASTERN_PHRASE =
            Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]{4}");

    /** Read as ISO-8859-7, windows-1253 has controls for its dashes and quotes, and an apostrophe for Ά. */
    private static final Pattern WINDOWS_GREEK = Pattern.compile("[\\x80-\\x9F]|(?<!\\p{L})’\\p{IsGreek}{3}");

    private CodePages() {}

    static Optional<Charset> detect(byte[] bytes) {
        int firstClue = 0;
        while (firstClue < bytes.length && bytes[firstClue] >= 0 && bytes[firstClue] != EncodingDetector.ESCAPE) {
            firstClue++;
        }
        int start = Math.max(0, firstClue - SAMPLE_BYTES / 2);
        int byteCount = Math.min(SAMPLE_BYTES, bytes.length - start);
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes, start, byteCount);
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset())
                .filter(name -> !name.equals("US-ASCII"))
                .map(name -> SUPERSETS.getOrDefault(name, name))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .map(page -> corrected(page, new String(bytes, start, byteCount, page)));
    }

    private static Charset corrected(Charset page, String reading) {
        // The detector ignores ASCII letters, so it can take the accents of "schöne Grüße" for Russian or Chinese.
        if (2 * count(FOREIGN_IN_LATIN_WORD, reading) > count(FOREIGN, reading)
                && count(EASTERN_PHRASE, reading) == 0) {
            return Charset.forName("windows-1252");
        }
        boolean windowsGreek = page.name().equals("ISO-8859-7") && count(WINDOWS_GREEK, reading) > 0;
        return windowsGreek ? Charset.forName("windows-1253") : page;
    }

    private static long count(Pattern pattern, String text) {
        return pattern.matcher(text).results().count();
    }
}

package dev.srfistrings.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/** Works out the encoding of bytes that have no byte-order mark, or says why it cannot. */
final class EncodingDetector {
    /** The score that UTF-16 or UTF-32 needs when control bytes rule out the other encodings, and when not. */
    private static final double LIKELY_SCORE = 0.7;

    private static final double CONVINCING_SCORE = 0.9;
    private static final int CONVINCING_BYTES = 20;
    private static final int CODE_PAGE_SAMPLE_BYTES = 1 << 18;
    private static final byte ESCAPE = 0x1B;

    /** The detector names the standard, but files come from Windows, whose versions have more characters. */
    private static final Map<String, String> SUPERSETS =
            Map.of("SHIFT_JIS", "windows-31j", "EUC-KR", "x-windows-949", "TIS620", "x-windows-874");

    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern FOREIGN = Pattern.compile("[\\p{L}&&\\P{IsLatin}]");
    private static final Pattern FOREIGN_IN_LATIN_WORD =
            Pattern.compile("(?<=[a-zA-Z])" + FOREIGN + "|" + FOREIGN + "(?=[a-zA-Z])");

    private final Path file;
    private final byte[] bytes;
    private final String remedy;

    /** An encoding, and whether it is only the likeliest. */
    record Finding(Charset encoding, boolean guessed) {}

    /** Each refusal ends with {@code remedy}, which tells the user what to do. */
    EncodingDetector(Path file, byte[] bytes, String remedy) {
        this.file = file;
        this.bytes = bytes;
        this.remedy = remedy;
    }

    /** Says whether this is a control character that text files do not use; tabs, escapes and the like are not. */
    static boolean isBinaryControl(int ch) {
        return ch >= 0 && ch < ' ' && (ch < '\u0007' || ch > '\r') && ch != ESCAPE && ch != '\u001A';
    }

    /** A damaged file is found to be what it was meant to be, so that decoding it reports where the damage is. */
    Finding detect() {
        int controls = 0;
        boolean hasZero = false;
        boolean hasShift = false;
        for (int i = 0; i < bytes.length; i++) {
            controls += isBinaryControl(bytes[i]) ? 1 : 0;
            hasZero |= bytes[i] == 0;
            hasShift |= i > 0 && bytes[i - 1] == ESCAPE && bytes[i] == '$';
        }
        boolean manyControls = controls > bytes.length / 100;
        Utf8Census utf8 = Utf8Census.of(bytes);

        if (utf8.faults() == 0 && hasShift && utf8.sequences() == 0 && !hasZero) {
            return codePage().orElse(new Finding(UTF_8, false)); // ISO 2022 spells all it has in ASCII bytes.
        }
        if (utf8.faults() == 0 && !manyControls) {
            return new Finding(UTF_8, false);
        }
        if (hasZero || controls > bytes.length / 10) {
            return wide(LIKELY_SCORE, false).orElseThrow(() -> refusal("looks like binary data, not text"));
        }
        if (utf8.faults() == 0 || utf8.looksDamaged()) {
            return new Finding(UTF_8, false);
        }
        Optional<Finding> wide = bytes.length >= CONVINCING_BYTES ? wide(CONVINCING_SCORE, true) : Optional.empty();
        return wide.or(this::codePage)
                .orElseThrow(() -> refusal("the encoding is ambiguous: it is not UTF-8, and no code page stands out"));
    }

    private Optional<Finding> wide(double leastScore, boolean guessed) {
        List<WideReading> readings = WideReading.ranked(bytes);
        WideReading best = readings.get(0);
        WideReading second = readings.get(1);
        if (best.score() < leastScore) {
            return Optional.empty();
        }
        if (best.score() - second.score() < 0.1) {
            throw refusal("the encoding is ambiguous: it may be " + best.form().charset() + " or "
                    + second.form().charset());
        }
        return Optional.of(new Finding(best.form().charset(), guessed));
    }

    private Optional<Finding> codePage() {
        int firstClue = 0;
        while (firstClue < bytes.length && bytes[firstClue] >= 0 && bytes[firstClue] != ESCAPE) {
            firstClue++;
        }
        int start = Math.max(0, firstClue - CODE_PAGE_SAMPLE_BYTES / 2);
        int byteCount = Math.min(CODE_PAGE_SAMPLE_BYTES, bytes.length - start);
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes, start, byteCount);
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset())
                .filter(name -> !name.equals("US-ASCII"))
                .map(name -> SUPERSETS.getOrDefault(name, name))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .map(page -> mixesAlphabets(new String(bytes, start, byteCount, page)) ? WESTERN : page)
                .map(page -> new Finding(page, true));
    }

    /** The detector ignores ASCII letters, so it can take the accents of "schöne Grüße" for Russian or Chinese. */
    private static boolean mixesAlphabets(String reading) {
        return 2 * FOREIGN_IN_LATIN_WORD.matcher(reading).results().count()
                > FOREIGN.matcher(reading).results().count();
    }

    private InputException refusal(String problem) {
        return new InputException(file, problem + "; " + remedy);
    }
}

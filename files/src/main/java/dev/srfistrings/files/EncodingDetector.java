package dev.srfistrings.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Works out the encoding of bytes that have no byte-order mark, or says why it cannot. */
final class EncodingDetector {
    /** The score that UTF-16 or UTF-32 needs when control bytes rule out the other encodings, and when not. */
    private static final double LIKELY_SCORE = 0.7;

    private static final double CONVINCING_SCORE = 0.9;
    private static final int CONVINCING_BYTES = 12;

    static final byte ESCAPE = 0x1B;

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
            return wide(LIKELY_SCORE, false).orElseThrow(this::binary);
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
        List<Charset> pages = CodePages.likeliest(bytes);
        if (pages.size() > 1) {
            throw refusal("the encoding is ambiguous: it may be " + pages.get(0) + " or " + pages.get(1));
        }
        return pages.stream().findFirst().map(page -> new Finding(page, true));
    }

    private InputException binary() {
        int offset = 0;
        while (!isBinaryControl(bytes[offset])) {
            offset++;
        }
        return refusal(
                "looks like binary data, not text: control byte 0x%02X at offset %s".formatted(bytes[offset], offset));
    }

    private InputException refusal(String problem) {
        return new InputException(file, problem + "; " + remedy);
    }
}

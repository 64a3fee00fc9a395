package dev.srfistrings.files;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;

/** The encodings that a byte-order mark can name. UTF-32LE comes first, since its mark starts with UTF-16LE's. */
enum UnicodeForm {
    UTF_32LE,
    UTF_32BE,
    UTF_16LE,
    UTF_16BE,
    UTF_8;

    static final char BYTE_ORDER_MARK = '\uFEFF';

    static Optional<UnicodeForm> markedIn(byte[] bytes) {
        return Arrays.stream(values()).filter(form -> form.isMarkedIn(bytes)).findFirst();
    }

    Charset charset() {
        return Charset.forName(name().replace('_', '-'));
    }

    /** Says whether the encoding is this one, or its name with no byte order, such as UTF-16. */
    boolean isKindOf(Charset encoding) {
        return charset().name().startsWith(encoding.name());
    }

    private boolean isMarkedIn(byte[] bytes) {
        byte[] mark = String.valueOf(BYTE_ORDER_MARK).getBytes(charset());
        return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
    }
}

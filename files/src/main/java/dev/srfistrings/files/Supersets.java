package dev.srfistrings.files;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** People and detectors name the standard, but files come from systems whose versions have more characters. */
final class Supersets {
    private static final Map<String, List<String>> BY_STANDARD = Map.ofEntries(
            Map.entry("Big5", List.of("x-windows-950", "x-MS950-HKSCS", "Big5-HKSCS")),
            Map.entry("Big5-HKSCS", List.of("x-MS950-HKSCS")),
            Map.entry("GB2312", List.of("GB18030", "x-mswin-936")),
            Map.entry("GBK", List.of("GB18030", "x-mswin-936")),
            Map.entry("GB18030", List.of("GB18030", "x-mswin-936")), // Windows has a euro sign of one byte.
            Map.entry("Shift_JIS", List.of("windows-31j")),
            Map.entry("EUC-JP", List.of("EUC-JP", "x-eucJP-Open")),
            Map.entry("ISO-2022-JP", List.of("ISO-2022-JP", "x-windows-50221")),
            Map.entry("EUC-KR", List.of("x-windows-949")),
            Map.entry("US-ASCII", List.of("windows-1252")),
            Map.entry("ISO-8859-1", List.of("windows-1252")),
            Map.entry("ISO-8859-8", List.of("windows-1255")),
            Map.entry("ISO-8859-9", List.of("windows-1254")),
            Map.entry("TIS-620", List.of("x-windows-874")),
            Map.entry("x-iso-8859-11", List.of("x-windows-874")));

    /** How far a page gets in some bytes, and whether it gives characters that writing has no use for. */
    private record Trial(Charset page, int validBytes, boolean hasC1Controls, boolean hasPrivateUse) {
        static Trial of(Charset page, byte[] bytes) {
            CharsetDecoder decoder = page.newDecoder();
            ByteBuffer in = ByteBuffer.wrap(bytes);
            CharBuffer out = CharBuffer.allocate(1 << 13);
            boolean hasC1Controls = false;
            boolean hasPrivateUse = false;
            CoderResult result;
            do {
                result = decoder.decode(in, out.clear(), false);
                for (out.flip(); out.hasRemaining(); ) {
                    char unit = out.get();
                    hasC1Controls |= unit >= 0x80 && unit <= 0x9F;
                    hasPrivateUse |= unit >= 0xE000 && unit <= 0xF8FF;
                }
            } while (result.isOverflow());
            return new Trial(page, in.position(), hasC1Controls, hasPrivateUse);
        }
    }

    private Supersets() {}

    /** Keeps the user's page wherever it reads the bytes, since a superset may give a few of them other characters. */
    static Charset ofNamed(Charset named, byte[] bytes) {
        if (!BY_STANDARD.containsKey(named.name())) {
            return named;
        }
        Trial trial = Trial.of(named, bytes);
        boolean suffices = trial.validBytes() == bytes.length && !trial.hasC1Controls();
        // A superset would turn UTF-8 under a wrong name into nonsense, and hide the mistake.
        if (suffices || isUtf8BeyondAscii(bytes)) {
            return named;
        }
        return fittest(Stream.concat(Stream.of(named), supersets(named)), bytes);
    }

    static Charset ofDetected(Charset detected, byte[] bytes) {
        return BY_STANDARD.containsKey(detected.name())
                ? fittest(Stream.concat(supersets(detected), Stream.of(detected)), bytes)
                : detected;
    }

    private static boolean isUtf8BeyondAscii(byte[] bytes) {
        Utf8Census utf8 = Utf8Census.of(bytes);
        return utf8.faults() == 0 && utf8.sequences() > 0;
    }

    private static Stream<Charset> supersets(Charset standard) {
        return BY_STANDARD.getOrDefault(standard.name(), List.of()).stream()
                .filter(Charset::isSupported)
                .map(Charset::forName);
    }

    /** The first of equals wins. If all refuse the bytes, the one that gets furthest shows where the damage is. */
    private static Charset fittest(Stream<Charset> pages, byte[] bytes) {
        return pages.distinct()
                .map(page -> Trial.of(page, bytes))
                .min(Comparator.comparingInt((Trial trial) -> -trial.validBytes())
                        .thenComparing(Trial::hasC1Controls)
                        .thenComparing(Trial::hasPrivateUse))
                .orElseThrow()
                .page();
    }
}

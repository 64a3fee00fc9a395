package dev.srfistrings.core.casing;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.building.CharBuilder;
import dev.srfistrings.core.building.Copies;
import dev.srfistrings.core.building.Maker;
import dev.srfistrings.core.bytes.Lanes;
import dev.srfistrings.core.bytes.Scanners;
import dev.srfistrings.core.bytes.Utf8;
import dev.srfistrings.core.bytes.Words;
import dev.srfistrings.core.checks.Checks;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.reading.Walk;
import dev.srfistrings.core.unicode.FullMapping;
import dev.srfistrings.core.unicode.Trait;
import org.jspecify.annotations.Nullable;

/** Unicode's full upper case, lower case and folding of a text. A flat text that does not change is returned itself. */
public final class FullCase {
    private static final int CAPITAL_SIGMA = 0x3A3;
    private static final int FINAL_SIGMA = 0x3C2;

    private FullCase() {}

    public static KernelText convert(Maker maker, FullMapping mapping, String procedure, Storage source) {
        return source instanceof FlatText flat && flat.isAscii() && maker.makesFlatTexts()
                ? ofAscii(maker, flat, mapping)
                : ofAny(maker, mapping, procedure, source);
    }

    /** Maps ASCII, whose simple and full mappings are the same. */
    public static KernelText ofAscii(Maker maker, FlatText text, FullMapping mapping) {
        byte letterA = firstLetterChangedBy(mapping);
        byte[] ascii = text.bytes();
        byte[] mapped;
        if (ascii.length <= 2 * Long.BYTES) {
            int lastWord = ascii.length - Long.BYTES;
            long first = Words.getLong(ascii, 0);
            long last = Words.getLong(ascii, lastWord);
            if ((Lanes.caseBits(first, letterA) | Lanes.caseBits(last, letterA)) == 0) {
                return text;
            }
            mapped = new byte[ascii.length];
            Words.setLong(mapped, 0, first ^ Lanes.caseBits(first, letterA));
            Words.setLong(mapped, lastWord, last ^ Lanes.caseBits(last, letterA));
        } else {
            mapped = new byte[ascii.length];
            Scanners.switchCase(ascii, 0, ascii.length, letterA, mapped, 0);
        }
        return maker.adopt(Encoding.ASCII, mapped, text.length(), text.length());
    }

    private static byte firstLetterChangedBy(FullMapping mapping) {
        return (byte) (mapping == FullMapping.UPPER ? 'a' : 'A');
    }

    private static KernelText ofAny(Maker maker, FullMapping mapping, String procedure, Storage source) {
        int length = source.length();
        if (source instanceof FlatText flat) {
            if (isUnchanged(mapping, flat)) {
                return flat;
            }
            KernelText sameSize = maker.makesFlatTexts() && flat.isUtf8() == maker.wantsUtf8()
                    ? ofSameSize(maker, mapping, flat)
                    : null;
            if (sameSize != null) {
                return sameSize;
            }
        } else if (source.narrowest(0, length) == Encoding.ASCII) {
            byte[] ascii = Words.allocate(length);
            source.copyTo(0, length, Encoding.ASCII, ascii, 0);
            Scanners.switchCase(ascii, 0, length, firstLetterChangedBy(mapping), ascii, 0);
            return Copies.ofOwnBytes(maker, Encoding.ASCII, ascii, length);
        }
        CharBuilder mapped = new CharBuilder(Checks.JAVA, procedure, length);
        Walk walk = new Walk(source, 0, length);
        for (int index = 0; walk.hasNext(); index++) {
            add(mapped, mapping, source, index, walk.nextInt());
        }
        return mapped.toText(maker);
    }

    /** Maps a text in its own encoding, or returns null unless each character becomes one that needs just as much. */
    private static @Nullable KernelText ofSameSize(Maker maker, FullMapping mapping, FlatText text) {
        Encoding encoding = text.encoding();
        int byteCount = text.byteCount();
        byte[] bytes = Words.allocate(byteCount);
        for (int offset = 0; offset < byteCount; ) {
            int ch = text.read(offset);
            int single = mapping.single(ch);
            if (single < 0 || sizeClass(single) != sizeClass(ch)) {
                return null;
            }
            offset = encoding.write(bytes, offset, single);
        }
        return maker.adopt(encoding, bytes, byteCount, text.length());
    }

    /** Two characters of one class take the same room in every encoding. */
    private static int sizeClass(int ch) {
        return Utf8.byteCount(ch) + ((0xFF - ch) >>> 31);
    }

    private static boolean isUnchanged(FullMapping mapping, FlatText text) {
        for (int offset = 0, end = text.byteCount(); offset < end; offset = text.next(offset)) {
            int ch = text.read(offset);
            if (mapping.single(ch) != ch) {
                return false;
            }
        }
        return true;
    }

    /** Adds what {@code ch}, which is at {@code index} in the source, becomes. */
    static void add(CharBuilder mapped, FullMapping mapping, Storage source, int index, int ch) {
        int single = mapping.single(ch);
        if (single >= 0) {
            mapped.add(single);
        } else if (ch == CAPITAL_SIGMA && isCasedBeyond(source, index, -1) && !isCasedBeyond(source, index, 1)) {
            mapped.add(FINAL_SIGMA);
        } else {
            String expansion = mapping.expansion(ch);
            for (int unit = 0; unit < expansion.length(); unit = expansion.offsetByCodePoints(unit, 1)) {
                mapped.add(expansion.codePointAt(unit));
            }
        }
    }

    private static boolean isCasedBeyond(Storage source, int index, int step) {
        for (int next = index + step; next >= 0 && next < source.length(); next += step) {
            int ch = source.at(next);
            if (!Trait.CASE_IGNORABLE.holdsFor(ch)) {
                return Trait.CASED.holdsFor(ch);
            }
        }
        return false;
    }
}

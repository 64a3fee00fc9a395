package dev.srfistrings.core.library;

import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.building.Copies;
import dev.srfistrings.core.building.Maker;
import dev.srfistrings.core.bytes.Lanes;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.reading.Storages;
import dev.srfistrings.core.search.CharSearch;
import dev.srfistrings.core.search.Search;
import dev.srfistrings.core.search.ShortSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** The {@code string-split} of SRFI 130, 135 and 140, on a range that has been checked. */
final class Splitting {
    private static final int NO_LIMIT = -1;

    private Splitting() {}

    static <T extends Textual> List<T> split(
            Library<?> library,
            Function<KernelText, T> wrap,
            Textual s,
            Textual delimiter,
            Grammar grammar,
            int limit,
            int start,
            int end) {
        Objects.requireNonNull(grammar, "grammar");
        if (limit != NO_LIMIT) {
            library.check().notNegative("string-split", "limit", limit);
        }
        List<T> fields = new ArrayList<>();
        if (start == end) {
            if (grammar == Grammar.STRICT_INFIX) {
                throw library.check().illegal("string-split", "the strict-infix grammar cannot split an empty range");
            }
            return fields;
        }
        Storage source = Storages.of(s);
        Storage pattern = Storages.of(delimiter);
        if (source instanceof FlatText flat
                && pattern instanceof FlatText flatPattern
                && library.maker().makesFlatTexts()
                && ShortSearch.suits(flat.encoding(), flatPattern, flatPattern.length())
                && limit == NO_LIMIT) {
            splitFlat(library.maker(), flat, flatPattern, start, end, wrap, fields);
        } else {
            splitAny(library, source, pattern, limit, start, end, wrap, fields);
        }
        int dropped = grammar == Grammar.PREFIX ? 0 : grammar == Grammar.SUFFIX ? fields.size() - 1 : -1;
        if (dropped >= 0 && fields.get(dropped).isEmpty()) {
            fields.remove(dropped);
        }
        return fields;
    }

    /** Works in bytes throughout, so that UTF-8 needs no index. */
    private static <T> void splitFlat(
            Maker maker,
            FlatText text,
            FlatText delimiter,
            int start,
            int end,
            Function<KernelText, T> wrap,
            List<T> fields) {
        Encoding encoding = text.encoding();
        byte[] bytes = text.bytes();
        int to = text.offsetOf(end);
        int onlyChar = delimiter.length() == 1 ? delimiter.read(0) : -1;
        int delimiterBytes = text.isUtf8() ? delimiter.byteCount() : delimiter.length() << text.shift();
        if (onlyChar >= 0 && onlyChar <= 0x7F && text.shift() == 0) {
            splitAtByte(maker, text, (byte) onlyChar, text.offsetOf(start), to, wrap, fields);
            return;
        }
        for (int from = text.offsetOf(start); ; ) {
            int found = onlyChar >= 0
                    ? CharSearch.findSoon(encoding, bytes, from, to, onlyChar)
                    : ShortSearch.find(encoding, bytes, from, to, delimiter, 0, delimiter.byteCount());
            int fieldEnd = found < 0 ? to : found;
            fields.add(wrap.apply(field(maker, text, from, fieldEnd)));
            if (found < 0) {
                return;
            }
            from = found + delimiterBytes;
        }
    }

    /** Finds the delimiters of 64 bytes at once, so that no field waits for the search of the one before. */
    private static <T> void splitAtByte(
            Maker maker,
            FlatText text,
            byte delimiter,
            int from,
            int to,
            Function<KernelText, T> wrap,
            List<T> fields) {
        int fieldStart = from;
        for (int block = from; block < to; block += Long.SIZE) {
            for (long places = Lanes.placesOf(text.bytes(), block, to, delimiter); places != 0; places &= places - 1) {
                int fieldEnd = block + Long.numberOfTrailingZeros(places);
                fields.add(wrap.apply(field(maker, text, fieldStart, fieldEnd)));
                fieldStart = fieldEnd + 1;
            }
        }
        fields.add(wrap.apply(field(maker, text, fieldStart, to)));
    }

    private static KernelText field(Maker maker, FlatText text, int from, int to) {
        return Copies.ofBytes(maker, text.encoding(), text.bytes(), from, to, text.lengthBetween(from, to));
    }

    private static <T> void splitAny(
            Library<?> library,
            Storage source,
            Storage delimiter,
            int limit,
            int start,
            int end,
            Function<KernelText, T> wrap,
            List<T> fields) {
        KernelBackend backend = library.backend();
        int delimiterLength = delimiter.length();
        // Our own search is set up once for all the fields, unless they are few or it needs no set-up.
        boolean isPrepared = !library.overrides().hasOwnSearch() && limit == NO_LIMIT && delimiterLength > 1;
        Search prepared = isPrepared ? new Search(delimiter, 0, delimiterLength) : null;
        int fieldStart = start;
        for (int splits = 0; splits != limit; splits++) {
            int fieldEnd = delimiterLength == 0
                    ? fieldStart + 1
                    : prepared != null
                            ? prepared.first(source, fieldStart, end)
                            : backend.indexOf(source, fieldStart, end, delimiter, 0, delimiterLength);
            if (fieldEnd < 0 || fieldEnd == end) {
                break;
            }
            fields.add(wrap.apply(backend.slice(source, fieldStart, fieldEnd)));
            fieldStart = fieldEnd + delimiterLength;
        }
        fields.add(wrap.apply(backend.slice(source, fieldStart, end)));
    }
}

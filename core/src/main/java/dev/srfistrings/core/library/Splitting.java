package dev.srfistrings.core.library;

import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.algorithms.Search;
import dev.srfistrings.core.algorithms.Storages;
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
        KernelBackend backend = library.backend();
        Storage source = Storages.of(s);
        int delimiterLength = delimiter.length();
        Storage pattern = Storages.of(delimiter);
        // Our own search is set up once for all the fields.
        Search prepared = library.overrides().hasOwnSearch() ? null : new Search(pattern, 0, delimiterLength);
        int fieldStart = start;
        for (int splits = 0; splits != limit; splits++) {
            int fieldEnd = delimiterLength == 0
                    ? fieldStart + 1
                    : prepared != null
                            ? prepared.first(source, fieldStart, end)
                            : backend.indexOf(source, fieldStart, end, pattern, 0, delimiterLength);
            if (fieldEnd < 0 || fieldEnd == end) {
                break;
            }
            if (fieldEnd > start || grammar != Grammar.PREFIX) {
                fields.add(wrap.apply(backend.slice(source, fieldStart, fieldEnd)));
            }
            fieldStart = fieldEnd + delimiterLength;
        }
        if (fieldStart < end || grammar != Grammar.SUFFIX) {
            fields.add(wrap.apply(backend.slice(source, fieldStart, end)));
        }
        return fields;
    }
}

package dev.srfistrings.core.algorithms;

import com.ibm.icu.text.CaseMap;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.bytes.Scanners;
import java.util.Locale;

/** Unicode's full case conversions, in the root locale. */
public enum FullCase {
    UPPER,
    LOWER,
    FOLD,
    TITLE;

    public KernelText apply(KernelBackend backend, String procedure, Storage source) {
        Run run = RunList.flat(source, 0, source.length());
        if (this != TITLE && run.encoding().shift() == 0 && run.isAscii()) {
            byte[] mapped = new byte[run.length()];
            byte letterA = (byte) (this == UPPER ? 'a' : 'A');
            Scanners.BEST.switchCase(run.bytes(), run.fromByte(), run.toByte(), letterA, mapped, 0);
            Run result = Run.ofFixed(Encoding.ASCII, mapped, 0, mapped.length);
            return backend.encodingFor(result) == Encoding.ASCII
                    ? backend.fromRun(result)
                    : Copies.ofRun(backend, result);
        }
        return Copies.ofRun(backend, Decoding.javaString(procedure, apply(run.toString())));
    }

    private String apply(String string) {
        return switch (this) {
            case UPPER -> CaseMap.toUpper().apply(Locale.ROOT, string);
            case LOWER -> CaseMap.toLower().apply(Locale.ROOT, string);
            case FOLD -> CaseMap.fold().apply(string);
            // Unicode titlecases a word's first cased character; by default ICU stops at a digit or a symbol.
            case TITLE -> CaseMap.toTitle().adjustToCased().apply(Locale.ROOT, null, string);
        };
    }
}

package dev.srfistrings.core.library;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Inheriting;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.algorithms.CharBuilder;
import dev.srfistrings.core.algorithms.Checks;
import dev.srfistrings.core.algorithms.Comparisons;
import dev.srfistrings.core.algorithms.Copies;
import dev.srfistrings.core.algorithms.CopyOnWriteText;
import java.lang.reflect.Method;

/** What every section needs from the library that it is part of. {@code R} is the library's kind of result. */
interface Library<R extends Textual> extends Inheriting {
    KernelBackend backend();

    Overrides overrides();

    /** Checks that report each procedure under this library's name for it. */
    Checks check();

    /** Wraps one of the backend's own texts. A mutable result shares it until the first edit, so it is fresh. */
    R result(KernelText text);

    /** Returns a checked range as a result. */
    default R slice(Textual s, int start, int end) {
        return result(Copies.shared(backend(), s, start, end));
    }

    /** Orders two checked ranges. Two whole texts of the backend's order themselves. */
    default int order(Storage s1, int start1, int end1, Storage s2, int start2, int end2) {
        KernelBackend backend = backend();
        return backend.owns(s1) && backend.owns(s2) && end1 - start1 == s1.length() && end2 - start2 == s2.length()
                ? ((KernelText) s1).compareTo((KernelText) s2)
                : Comparisons.EXACT.compare(s1, start1, end1, s2, start2, end2);
    }

    @Override
    default boolean inherits(Method procedure) {
        return overrides().leave(procedure);
    }

    default MutableText mutable(KernelText text) {
        return new CopyOnWriteText(backend(), text);
    }

    default KernelText filled(String procedure, int length, int fill) {
        return Copies.repeated(backend(), check().character(procedure, fill), check().resultLength(procedure, length));
    }

    default CharBuilder builder(String procedure, int expectedLength) {
        return new CharBuilder(check(), procedure, expectedLength);
    }
}

package dev.srfistrings.core.library;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.algorithms.CharBuilder;
import dev.srfistrings.core.algorithms.Checks;
import dev.srfistrings.core.algorithms.Copies;
import dev.srfistrings.core.algorithms.CopyOnWriteText;

/** What every section needs from the library that it is part of. {@code R} is the library's kind of result. */
interface Library<R extends Textual> {
    KernelBackend backend();

    /** Checks that report each procedure under this library's name for it. */
    Checks check();

    /** Wraps one of the backend's own texts. A mutable result shares it until the first edit, so it is fresh. */
    R result(KernelText text);

    /** Returns a checked range as a result. */
    default R slice(Textual s, int start, int end) {
        return result(Copies.shared(backend(), s, start, end));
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

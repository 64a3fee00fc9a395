package dev.srfistrings.core.library;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.TextCase;
import dev.srfistrings.core.reading.Storages;

interface CoreTextCase<R extends Textual> extends TextCase<R>, Library<R> {
    @Override
    default R upcase(Textual s) {
        return result(backend().upcase(Storages.of(s)));
    }

    @Override
    default R downcase(Textual s) {
        return result(backend().downcase(Storages.of(s)));
    }

    @Override
    default R foldcase(Textual s) {
        return result(backend().foldcase(Storages.of(s)));
    }

    @Override
    default R titlecase(Textual s) {
        return result(backend().titlecase(Storages.of(s)));
    }
}

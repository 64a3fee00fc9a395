package dev.srfistrings.core.library;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.TextCase;
import dev.srfistrings.core.algorithms.FullCase;
import dev.srfistrings.core.algorithms.Storages;

interface CoreTextCase<R extends Textual> extends TextCase<R>, Library<R> {
    @Override
    default R upcase(Textual s) {
        return result(FullCase.UPPER.apply(backend(), "string-upcase", Storages.of(s)));
    }

    @Override
    default R downcase(Textual s) {
        return result(FullCase.LOWER.apply(backend(), "string-downcase", Storages.of(s)));
    }

    @Override
    default R foldcase(Textual s) {
        return result(FullCase.FOLD.apply(backend(), "string-foldcase", Storages.of(s)));
    }

    @Override
    default R titlecase(Textual s) {
        return result(FullCase.TITLE.apply(backend(), "string-titlecase", Storages.of(s)));
    }
}

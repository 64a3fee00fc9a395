package dev.srfistrings.core.library;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Taking;

interface CoreTaking<R extends Textual> extends Taking<R>, Library<R> {
    @Override
    default R take(Textual s, int count) {
        check().upTo("string-take", "count", count, s.length());
        return slice(s, 0, count);
    }

    @Override
    default R drop(Textual s, int count) {
        check().upTo("string-drop", "count", count, s.length());
        return slice(s, count, s.length());
    }

    @Override
    default R takeRight(Textual s, int count) {
        check().upTo("string-take-right", "count", count, s.length());
        return slice(s, s.length() - count, s.length());
    }

    @Override
    default R dropRight(Textual s, int count) {
        check().upTo("string-drop-right", "count", count, s.length());
        return slice(s, 0, s.length() - count);
    }
}

package dev.srfistrings.core.library;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Shorthands;
import dev.srfistrings.core.building.FlatJoins;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.reading.Storages;

/** Makes each Java string one of the backend's own texts, which the fast paths take. */
interface CoreShorthands<R extends Textual> extends Shorthands<R>, CoreConcatenation<R> {
    @Override
    default int contains(Textual s1, String s2) {
        return contains(s1, backend().text(s2));
    }

    @Override
    default int contains(Textual s1, String s2, int start1) {
        return contains(s1, backend().text(s2), start1);
    }

    @Override
    default boolean isPrefix(String s1, Textual s2) {
        return isPrefix(backend().text(s1), s2);
    }

    @Override
    default boolean isSuffix(String s1, Textual s2) {
        return isSuffix(backend().text(s1), s2);
    }

    @Override
    default R append(Textual first, String second) {
        return append(first, backend().text(second));
    }

    @Override
    default R append(Textual first, Textual second, Textual third) {
        if (Storages.of(first) instanceof FlatText left
                && Storages.of(second) instanceof FlatText middle
                && Storages.of(third) instanceof FlatText right
                && maker().makesFlatTexts()) {
            check().resultLength("string-append", (long) left.length() + middle.length() + right.length());
            return result(FlatJoins.of(maker(), left, middle, right));
        }
        return concatenate("string-append", new Textual[] {first, second, third});
    }
}

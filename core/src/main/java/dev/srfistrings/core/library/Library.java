package dev.srfistrings.core.library;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Inheriting;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.building.CharBuilder;
import dev.srfistrings.core.building.Maker;
import dev.srfistrings.core.building.Repeats;
import dev.srfistrings.core.checks.Checks;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.order.Comparisons;
import dev.srfistrings.core.reading.Storages;
import java.lang.reflect.Method;

/** What every section needs from the library that it is part of. {@code R} is the library's kind of result. */
interface Library<R extends Textual> extends Inheriting {
    KernelBackend backend();

    Maker maker();

    Overrides overrides();

    /** Checks that report each procedure under this library's name for it. */
    Checks check();

    /** Wraps one of the backend's own texts. A mutable result shares it until the first edit, so it is fresh. */
    R result(KernelText text);

    /** Returns a checked range as a result. */
    default R slice(Textual s, int start, int end) {
        return result(shared(s, start, end));
    }

    /** Returns a checked range as one of the backend's texts, sharing whatever can be shared. */
    default KernelText shared(Textual s, int start, int end) {
        Storage source = Storages.of(s);
        KernelBackend backend = backend();
        return end - start == source.length() && backend.owns(source)
                ? (KernelText) source
                : backend.slice(source, start, end);
    }

    /** Orders two checked ranges. */
    default int order(Storage s1, int start1, int end1, Storage s2, int start2, int end2) {
        return end1 - start1 == s1.length() && end2 - start2 == s2.length()
                ? order(s1, s2)
                : Comparisons.EXACT.compare(s1, start1, end1, s2, start2, end2);
    }

    /** Two texts of the backend's order themselves. */
    default int order(Storage s1, Storage s2) {
        if (s1 instanceof FlatText first && s2 instanceof FlatText second) {
            return first.compareTo(second);
        }
        KernelBackend backend = backend();
        return backend.owns(s1) && backend.owns(s2)
                ? ((KernelText) s1).compareTo((KernelText) s2)
                : Comparisons.compare(s1, s2);
    }

    default boolean areEqual(Storage s1, Storage s2) {
        if (s1 instanceof FlatText first && s2 instanceof FlatText second) {
            return first.hasCharsOf(second);
        }
        return s1.length() == s2.length() && order(s1, s2) == 0;
    }

    @Override
    default boolean inherits(Method procedure) {
        return overrides().leave(procedure);
    }

    default MutableText mutable(KernelText text) {
        return new CopyOnWriteText(backend(), text);
    }

    default KernelText filled(String procedure, int length, int fill) {
        return Repeats.ofChar(maker(), check().character(procedure, fill), check().resultLength(procedure, length));
    }

    default CharBuilder builder(String procedure, int expectedLength) {
        return new CharBuilder(check(), procedure, expectedLength);
    }
}

package dev.srfistrings.core.library;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.algorithms.Checks;

/** The base of the libraries whose results are mutable strings. */
abstract class MutableResults implements Library<MutableText> {
    private final KernelBackend backend;
    private final Overrides overrides;

    MutableResults(KernelBackend backend, Overrides overrides) {
        this.backend = backend;
        this.overrides = overrides;
    }

    @Override
    public final Overrides overrides() {
        return overrides;
    }

    @Override
    public final KernelBackend backend() {
        return backend;
    }

    @Override
    public final Checks check() {
        return Checks.JAVA;
    }

    @Override
    public final MutableText result(KernelText text) {
        return mutable(text);
    }
}

package dev.srfistrings.core.library;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.algorithms.Checks;

/** The base of the libraries whose results are mutable strings. */
abstract class MutableResults implements Library<MutableText> {
    private final KernelBackend backend;

    MutableResults(KernelBackend backend) {
        this.backend = backend;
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

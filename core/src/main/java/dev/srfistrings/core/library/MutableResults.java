package dev.srfistrings.core.library;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.building.Maker;
import dev.srfistrings.core.checks.Checks;

/** The base of the libraries whose results are mutable strings. */
abstract class MutableResults implements Library<MutableText> {
    private final KernelBackend backend;
    private final Maker maker;
    private final Overrides overrides;

    MutableResults(Kernel kernel) {
        backend = kernel.backend();
        maker = kernel.maker();
        overrides = kernel.overrides();
    }

    @Override
    public final Maker maker() {
        return maker;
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

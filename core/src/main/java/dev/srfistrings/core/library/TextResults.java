package dev.srfistrings.core.library;

import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.building.Maker;

/** The base of the libraries whose results are immutable texts. */
abstract class TextResults implements Library<Text> {
    private final KernelBackend backend;
    private final Maker maker;
    private final Overrides overrides;

    TextResults(Kernel kernel) {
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
    public final Text result(KernelText text) {
        return text;
    }

    /** The whole of a text is that text, whichever backend it belongs to. */
    @Override
    public final Text slice(Textual s, int start, int end) {
        if (s instanceof KernelText text) {
            return end - start == text.length() ? text : backend.slice(text, start, end);
        }
        return s instanceof Text text && end - start == text.length() ? text : shared(s, start, end);
    }
}

package dev.srfistrings.core.library;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Srfi140;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.building.Maker;

/** The four SRFIs on one backend. */
public final class Libraries {
    private final CoreSrfi13 srfi13;
    private final Srfi130 srfi130;
    private final Srfi135 srfi135;
    private final Srfi140 srfi140;

    public Libraries(KernelBackend backend, Maker maker, Class<? extends KernelText> textClass) {
        Kernel kernel = new Kernel(backend, maker, new Overrides(backend.getClass(), textClass));
        srfi13 = new CoreSrfi13(kernel);
        srfi130 = new CoreSrfi130(kernel, srfi13);
        srfi135 = new CoreSrfi135(kernel);
        srfi140 = new CoreSrfi140(kernel);
    }

    public MutableText mutable(Textual content) {
        return srfi13.slice(content, 0, content.length());
    }

    public Srfi13 srfi13() {
        return srfi13;
    }

    public Srfi130 srfi130() {
        return srfi130;
    }

    public Srfi135 srfi135() {
        return srfi135;
    }

    public Srfi140 srfi140() {
        return srfi140;
    }
}

package dev.srfistrings.core.library;

import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Srfi140;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;

/** The four SRFIs on one backend. */
public final class Libraries {
    private final Srfi13 srfi13;
    private final Srfi130 srfi130;
    private final Srfi135 srfi135;
    private final Srfi140 srfi140;

    public Libraries(KernelBackend backend, Class<? extends KernelText> textClass) {
        Overrides overrides = new Overrides(backend.getClass(), textClass);
        CoreSrfi13 byIndex = new CoreSrfi13(backend, overrides);
        srfi13 = byIndex;
        srfi130 = new CoreSrfi130(byIndex);
        srfi135 = new CoreSrfi135(backend, overrides);
        srfi140 = new CoreSrfi140(backend, overrides);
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

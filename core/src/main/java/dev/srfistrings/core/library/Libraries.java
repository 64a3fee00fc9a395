package dev.srfistrings.core.library;

import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Srfi140;
import dev.srfistrings.core.KernelBackend;

/** The four SRFIs on one backend. */
public final class Libraries {
    private final Srfi13 srfi13;
    private final Srfi130 srfi130;
    private final Srfi135 srfi135;
    private final Srfi140 srfi140;

    public Libraries(KernelBackend backend) {
        CoreSrfi13 byIndex = new CoreSrfi13(backend);
        srfi13 = byIndex;
        srfi130 = new CoreSrfi130(byIndex);
        srfi135 = new CoreSrfi135(backend);
        srfi140 = new CoreSrfi140(backend);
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

package dev.srfistrings.api.partial;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi140;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.sections.Srfi140Library;

/** Your own procedures of SRFI 140, as {@link dev.srfistrings.api.partial} describes. */
public abstract class PartialSrfi140 extends PartialSrfi140Library<Text> implements Srfi140 {
    private final Srfi140 rest;

    /** Lacks every procedure that is not overridden. */
    protected PartialSrfi140() {
        this(Rest.lacking(Srfi140.class));
    }

    /** Takes from {@code rest} every procedure that is not overridden. */
    protected PartialSrfi140(Srfi140 rest) {
        super(rest);
        this.rest = rest;
    }

    @Override
    public Srfi140Library<MutableText> mstrings() {
        return rest.mstrings();
    }
}

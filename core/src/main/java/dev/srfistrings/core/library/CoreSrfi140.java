package dev.srfistrings.core.library;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi140;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.sections.Srfi140Library;
import dev.srfistrings.core.checks.Checks;

final class CoreSrfi140 extends TextResults implements Srfi140, CoreSrfi140Library<Text> {
    private final Mstrings mstrings;

    CoreSrfi140(Kernel kernel) {
        super(kernel);
        mstrings = new Mstrings(kernel);
    }

    @Override
    public Checks check() {
        return Checks.JAVA;
    }

    @Override
    public Srfi140Library<MutableText> mstrings() {
        return mstrings;
    }

    private static final class Mstrings extends MutableResults implements CoreSrfi140Library<MutableText> {
        Mstrings(Kernel kernel) {
            super(kernel);
        }
    }
}

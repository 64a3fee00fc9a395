package dev.srfistrings.scheme;

import gnu.expr.Language;
import gnu.mapping.Environment;
import kawa.standard.Scheme;

/** Kawa's Scheme without its built-in names, through which its own strings would come back. */
final class BareLanguage extends Scheme {
    private BareLanguage() {
        super(Environment.make());
    }

    /** Makes it the language of this thread. */
    static void install() {
        Language.setCurrentLanguage(new BareLanguage());
    }
}

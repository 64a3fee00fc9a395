package dev.srfistrings.scheme;

import gnu.expr.Expression;
import gnu.expr.ModuleExp;
import gnu.expr.ScopeExp;
import gnu.lists.Pair;
import gnu.mapping.Symbol;
import java.util.List;
import kawa.lang.Syntax;
import kawa.lang.Translator;

/** Syntax that stands only at the top level, and takes effect as soon as it is expanded. */
abstract class TopLevelSyntax extends Syntax {
    /** Becomes a syntax error at the form. */
    static final class Malformed extends RuntimeException {
        private static final long serialVersionUID = 1;

        Malformed(String problem) {
            super(problem);
        }
    }

    TopLevelSyntax(String name) {
        super(name);
    }

    abstract void declare(List<Object> operands, TopLevel topLevel, Translator translator);

    @Override
    public final void scanForm(Pair form, ScopeExp scope, Translator translator) {
        if (!(scope instanceof ModuleExp)) {
            rewriteForm(form, translator);
            return;
        }
        try {
            declare(
                    Forms.items(Translator.stripSyntax(form.getCdr())),
                    FormCompiler.topLevelOf(translator),
                    translator);
        } catch (Malformed malformed) {
            translator.error('e', getName() + ": " + malformed.getMessage());
        }
    }

    @Override
    public final Expression rewriteForm(Pair form, Translator translator) {
        return translator.syntaxError(getName() + " must be at the top level");
    }

    static String name(Object form) {
        if (form instanceof Symbol symbol) {
            return symbol.getName();
        }
        throw new Malformed("expected a name, but found " + Printer.write(form));
    }

    static List<Object> exactly(int count, List<Object> forms, String expected) {
        if (forms.size() != count) {
            throw new Malformed("expected " + expected);
        }
        return forms;
    }
}

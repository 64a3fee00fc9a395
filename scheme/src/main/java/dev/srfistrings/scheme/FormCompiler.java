package dev.srfistrings.scheme;

import gnu.expr.ApplyExp;
import gnu.expr.Compilation;
import gnu.expr.Declaration;
import gnu.expr.ExpExpVisitor;
import gnu.expr.Expression;
import gnu.expr.IfExp;
import gnu.expr.LambdaExp;
import gnu.expr.Language;
import gnu.expr.LetExp;
import gnu.expr.ModuleExp;
import gnu.expr.NameLookup;
import gnu.expr.QuoteExp;
import gnu.expr.ReferenceExp;
import gnu.expr.ScopeExp;
import gnu.lists.Pair;
import gnu.mapping.CallContext;
import gnu.mapping.Environment;
import gnu.mapping.Symbol;
import gnu.text.SourceLocator;
import gnu.text.SourceMessages;
import gnu.text.SyntaxException;
import kawa.lang.Translator;
import kawa.standard.SchemeCompilation;
import org.jspecify.annotations.Nullable;

/** Compiles and runs one top-level form. */
final class FormCompiler extends SchemeCompilation {
    private final TopLevel topLevel;

    FormCompiler(TopLevel topLevel) {
        super(
                Language.getDefaultLanguage(),
                new SourceMessages(),
                NameLookup.getInstance(topLevel.environment(), Language.getDefaultLanguage()),
                topLevel.environment());
        this.topLevel = topLevel;
        immediate = true;
        currentOptions.set("full-tailcalls", true);
    }

    /** Returns the top level for which a piece of syntax is being expanded. */
    static TopLevel topLevelOf(Translator translator) {
        return ((FormCompiler) translator).topLevel;
    }

    Object evaluate(Pair form) throws Throwable {
        Environment outer = Environment.setSaveCurrent(topLevel.environment());
        CallContext calls = CallContext.getInstance();
        try {
            Object compiled = compile(form);
            int mark = calls.startFromContext();
            try {
                ModuleExp.evalModule2(topLevel.environment(), calls, getLanguage(), getModule(), compiled);
                return calls.getFromContext(mark);
            } catch (Throwable thrown) {
                calls.cleanupFromContext(mark);
                throw thrown;
            }
        } finally {
            Environment.restoreCurrent(outer);
        }
    }

    private @Nullable Object compile(Pair form) {
        Object compiled = null;
        Compilation outer = Compilation.setSaveCurrent(this);
        try {
            setState(BODY_PARSED - 1);
            setSharedModuleDefs(true);
            ModuleExp module = pushNewModule(null);
            module.setFlag(ModuleExp.INTERACTIVE);
            module.setFile(((SourceLocator) form).getFileName());
            setEvalName();
            scanForm(form, module);
            keepVariable(module);
            finishModule(module);
            process(RESOLVED);
            new PresumeReturn().visit(module, null);
            new HideLocals().visit(module, null);
            compiled = ModuleExp.evalModule1(topLevel.environment(), this, null, null);
        } catch (SyntaxException fatal) {
            topLevel.context().sources().check(fatal.getMessages());
        } catch (NullPointerException | ClassCastException unchecked) {
            // Kawa takes some forms apart without checking their shape.
            error('e', "malformed form");
        } finally {
            Compilation.restoreCurrent(outer);
        }
        topLevel.context().sources().check(getMessages());
        return compiled;
    }

    /** Kawa takes a defined procedure for a constant, and would go on calling it after a later form replaced it. */
    private void keepVariable(ModuleExp module) {
        for (Declaration defined = module.firstDecl(); defined != null; defined = defined.nextDecl()) {
            if (!defined.getFlag(Declaration.IS_SYNTAX) && topLevel.isReassigned(defined.getName())) {
                defined.setProcedureDecl(false);
                defined.setFlag(false, Declaration.IS_CONSTANT);
                defined.setCanWrite();
                defined.setIndirectBinding(true);
                defined.noteValueUnknown();
            }
        }
    }

    /** Tells a primitive where it is called from, since a tail call leaves no frame that would say. */
    @Override
    public Expression rewrite_pair(Pair form, boolean inOperatorPosition) {
        Expression rewritten = super.rewrite_pair(form, inOperatorPosition);
        if (rewritten instanceof ApplyExp call
                && isApplyFunction(call.getFunction())
                && call.getArg(0) instanceof ReferenceExp operator
                && operator.getBinding() == null) {
            Sources sources = topLevel.context().sources();
            topLevel.constantPrimitive(operator.getName())
                    .flatMap(primitive -> sources.placeOf(form)
                            .or(() -> sources.placeOf(this))
                            .map(primitive::calledAt))
                    .ifPresent(located -> call.setArg(0, new QuoteExp(located)));
        }
        return rewritten;
    }

    /**
     * Kawa takes an unbound name for a Java class, a type, a type test or a unit if it can. Its own macros need that,
     * but in a program {@code path} or {@code point?} is just a name that may be defined further down.
     */
    @Override
    public @Nullable Expression checkDefaultBinding(Symbol name, Translator translator) {
        ModuleExp origin = currentScope().currentModule();
        boolean isKawas = origin != null && !origin.getFlag(ModuleExp.INTERACTIVE);
        return isKawas ? super.checkDefaultBinding(name, translator) : null;
    }

    /**
     * Kawa turns a recursion with no base case into a loop, which hangs where the programmer needs an error. A branch
     * that is never taken, and that a later pass removes, keeps it from seeing that.
     */
    private static final class PresumeReturn extends ExpExpVisitor<@Nullable Void> {
        @Override
        protected Expression visitLambdaExp(LambdaExp lambda, @Nullable Void unused) {
            super.visitLambdaExp(lambda, null);
            if (!(lambda instanceof ModuleExp) && lambda.body != null) {
                lambda.body = new IfExp(QuoteExp.trueExp, lambda.body, QuoteExp.voidExp);
            }
            return lambda;
        }
    }

    /**
     * Kawa keeps a captured local of a top-level form in a field, and then publishes every field as a global. Renamed
     * locals cannot displace the program's own. References have been resolved by now, so they still hold.
     */
    private static final class HideLocals extends ExpExpVisitor<@Nullable Void> {
        @Override
        protected Expression visitLetExp(LetExp let, @Nullable Void unused) {
            rename(let);
            return super.visitLetExp(let, null);
        }

        @Override
        protected Expression visitLambdaExp(LambdaExp lambda, @Nullable Void unused) {
            if (!(lambda instanceof ModuleExp)) {
                rename(lambda);
            }
            return super.visitLambdaExp(lambda, null);
        }

        private static void rename(ScopeExp scope) {
            for (Declaration local = scope.firstDecl(); local != null; local = local.nextDecl()) {
                if (local.getName() != null) {
                    local.setSymbol(Symbol.valueOf(local.getName() + " (local)"));
                }
            }
        }
    }
}

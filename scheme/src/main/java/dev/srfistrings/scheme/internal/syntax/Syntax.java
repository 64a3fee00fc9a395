package dev.srfistrings.scheme.internal.syntax;

import gnu.lists.Pair;
import java.util.List;

/** What a keyword stands for. */
public sealed interface Syntax {
    /** Rewrites a form. */
    @FunctionalInterface
    non-sealed interface Macro extends Syntax {
        Object rewrite(Pair form, Scope scope, int line);
    }

    /** Stands only at a top level, and takes effect as soon as it is seen. */
    @FunctionalInterface
    non-sealed interface Declaration extends Syntax {
        void declare(List<Object> operands, TopLevel topLevel, int line);
    }

    /** What the expander knows itself. At the head of a form, one of these needs no name. */
    enum Core implements Syntax {
        QUOTE("quote"),
        LAMBDA("lambda"),
        IF("if"),
        SET("set!"),
        BEGIN("begin"),
        DEFINE("define"),
        DEFINE_SYNTAX("define-syntax"),
        LET_SYNTAX("let-syntax"),
        LETREC_SYNTAX("letrec-syntax"),
        SYNTAX_RULES("syntax-rules"),
        SYNTAX_ERROR("syntax-error"),
        ELSE("else"),
        ARROW("=>"),
        ELLIPSIS("..."),
        UNDERSCORE("_"),
        UNQUOTE("unquote"),
        UNQUOTE_SPLICING("unquote-splicing");

        private final String keyword;

        Core(String keyword) {
            this.keyword = keyword;
        }

        @Override
        public String toString() {
            return keyword;
        }
    }
}

package dev.srfistrings.scheme.internal.eval;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expanded program. A {@code line} counts through all the files of a run, and is 0 in built-in code. */
public sealed interface Term {
    Term UNSPECIFIED = new Constant(Machine.UNSPECIFIED);

    record Constant(Object value) implements Term {}

    record Reference(Storage storage, int line) implements Term {}

    record Assignment(Storage storage, Term value, boolean defines) implements Term {}

    record If(Term test, Term consequent, Term alternative) implements Term {}

    /** Declares {@code variables}, with no values yet, and runs the steps in order. */
    record Block(List<Variable> variables, List<Term> steps) implements Term {}

    /** If it {@code hasRest}, the last parameter takes a list. {@code self} is the local that it defines. */
    record Lambda(@Nullable String name, @Nullable Variable self, List<Variable> parameters, boolean hasRest, Term body)
            implements Term {}

    record Call(Term operator, List<Term> operands, int line) implements Term {}
}

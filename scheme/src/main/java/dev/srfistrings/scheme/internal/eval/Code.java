package dev.srfistrings.scheme.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A compiled {@code lambda}. */
final class Code {
    /** The JIT would not inline a larger body as a whole. */
    private static final int MOST_TERMS_FUSED = 300;

    final Machine machine;
    final Term.Lambda lambda;
    final int requiredCount;
    final boolean hasRest;

    /** The locals of the lambdas around it that it uses, in the order of a closure's copies. */
    final List<Variable> captures = new ArrayList<>();

    int frameSize;
    private @Nullable Node body;

    /** Is 0 once the body is fused, or if it never will be. */
    private int callsUntilFused;

    Code(Machine machine, Term.Lambda lambda) {
        this.machine = machine;
        this.lambda = lambda;
        hasRest = lambda.hasRest();
        requiredCount = lambda.parameters().size() - (hasRest ? 1 : 0);
        compile();
    }

    Object run(Object[] frame) {
        Node compiled = body == null ? compile() : body;
        if (callsUntilFused > 0 && --callsUntilFused == 0) {
            body = compiled = new Fused(compiled);
        }
        // The frame may have been made before the code was compiled again.
        return compiled.run(frame.length < frameSize ? Arrays.copyOf(frame, frameSize) : frame);
    }

    void discard() {
        body = null;
    }

    boolean accepts(int count) {
        return count == requiredCount || (hasRest && count > requiredCount);
    }

    void checkCount(int count) {
        if (!accepts(count)) {
            throw new IllegalArgumentException(Objects.requireNonNullElse(lambda.name(), "lambda") + ": takes "
                    + (hasRest ? "at least " : "") + counted(requiredCount) + ", but was given " + count);
        }
    }

    static String counted(int argumentCount) {
        return argumentCount + (argumentCount == 1 ? " argument" : " arguments");
    }

    private Node compile() {
        Compiler compiler = new Compiler(this);
        body = compiler.compileBody();
        frameSize = compiler.slotCount();
        callsUntilFused = compiler.termCount() <= MOST_TERMS_FUSED ? machine.hotCalls : 0;
        return body;
    }
}

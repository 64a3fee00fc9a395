package dev.srfistrings.scheme.internal.eval;

import gnu.lists.LList;
import gnu.mapping.ProcedureN;
import org.jspecify.annotations.Nullable;

/** The value of a {@code lambda}: its code, and a copy of each local around it that the code uses. */
final class Closure extends ProcedureN {
    final Code code;
    final Object[] captured;

    Closure(Code code, Object[] captured) {
        this.code = code;
        this.captured = captured;
    }

    /** Returns the frame of a call: this closure, the parameters, and room for the other locals. */
    Object[] frameFor(Object[] arguments) {
        code.checkCount(arguments.length);
        Object[] frame = new Object[code.frameSize];
        frame[0] = this;
        System.arraycopy(arguments, 0, frame, 1, code.requiredCount);
        if (code.hasRest) {
            frame[code.requiredCount + 1] = LList.makeList(arguments, code.requiredCount);
        }
        return frame;
    }

    @Override
    public @Nullable String getName() {
        return code.lambda.name();
    }

    @Override
    public Object applyN(Object[] arguments) {
        return code.machine.call(this, arguments);
    }
}

package dev.srfistrings.scheme.internal.eval;

import java.lang.invoke.MethodHandle;

/** One step of compiled code. */
abstract class Node {
    /**
     * Returns a value; or the frame of a tail call, which is an {@code Object[]} as no Scheme value is; or
     * {@link Machine#UNWINDING}.
     */
    abstract Object run(Object[] frame);

    /** Returns a handle that does what {@link #run} does. A node with operands overrides it to include theirs. */
    MethodHandle handle() {
        return Fused.method(Node.class, "run", this);
    }

    /** Runs an operand. Most are locals or constants, for which a test is cheaper than a virtual call. */
    static Object valueOf(Node operand, Object[] frame) {
        if (operand instanceof Access.Slot local) {
            return frame[local.slot];
        }
        return operand instanceof Access.Constant constant ? constant.value : operand.run(frame);
    }
}

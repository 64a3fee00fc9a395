package dev.srfistrings.scheme.internal.eval;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/** The nodes that choose, and that do one thing after another. */
final class Flow {
    /** In place of a slot, drops the value. */
    static final int NO_SLOT = -1;

    private static final Object FALSE = false;

    private Flow() {}

    static boolean isTrue(Object value) {
        return value != FALSE;
    }

    static boolean isUnwinding(Object value) {
        return value == Machine.UNWINDING;
    }

    static final class If extends Node {
        private final Node test;
        private final Node consequent;
        private final Node alternative;

        If(Node test, Node consequent, Node alternative) {
            this.test = test;
            this.consequent = consequent;
            this.alternative = alternative;
        }

        @Override
        Object run(Object[] frame) {
            return isTrue(test.run(frame)) ? consequent.run(frame) : alternative.run(frame);
        }

        @Override
        MethodHandle handle() {
            return MethodHandles.guardWithTest(
                    MethodHandles.filterReturnValue(test.handle(), Fused.method(Flow.class, "isTrue")),
                    consequent.handle(),
                    alternative.handle());
        }
    }

    /** Puts the value of a direct node into a slot. */
    static final class Bind extends Node {
        private final int slot;
        private final Node value;
        private final Node body;

        Bind(int slot, Node value, Node body) {
            this.slot = slot;
            this.value = value;
            this.body = body;
        }

        @Override
        Object run(Object[] frame) {
            Object result = value.run(frame);
            if (slot != NO_SLOT) {
                frame[slot] = result;
            }
            return body.run(frame);
        }

        @Override
        MethodHandle handle() {
            return MethodHandles.foldArguments(Fused.storingThen(slot, body), value.handle());
        }
    }

    /** Puts the value of any node into a slot. A continuation is a chain of these, each with its frame. */
    static final class Await extends Node {
        private final Machine machine;
        private final int slot;
        private final Node value;
        private final Node body;

        Await(Machine machine, int slot, Node value, Node body) {
            this.machine = machine;
            this.slot = slot;
            this.value = value;
            this.body = body;
        }

        @Override
        Object run(Object[] frame) {
            Object result = machine.complete(value.run(frame));
            return isUnwinding(result) ? machine.suspend(this, frame) : resume(frame, result);
        }

        @Override
        MethodHandle handle() {
            MethodHandle suspend = Fused.method(Machine.class, "suspend", machine, this);
            return MethodHandles.foldArguments(
                    MethodHandles.guardWithTest(
                            Fused.method(Flow.class, "isUnwinding"),
                            MethodHandles.dropArguments(suspend, 0, Object.class),
                            Fused.storingThen(slot, body)),
                    MethodHandles.filterReturnValue(value.handle(), Fused.method(Machine.class, "complete", machine)));
        }

        Object resume(Object[] frame, Object result) {
            if (slot != NO_SLOT) {
                frame[slot] = result;
            }
            return body.run(frame);
        }
    }
}

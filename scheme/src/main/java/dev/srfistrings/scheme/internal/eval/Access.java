package dev.srfistrings.scheme.internal.eval;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** The nodes that read and write variables. */
final class Access {
    private Access() {}

    /** Returns whether it does not matter when the node runs. */
    static boolean isFixed(Node node) {
        return node instanceof Constant || node instanceof Slot || node instanceof Captured;
    }

    private static final class Box {
        @Nullable
        Object value;
    }

    static final class Constant extends Node {
        final Object value;

        Constant(Object value) {
            this.value = value;
        }

        @Override
        Object run(Object[] frame) {
            return value;
        }

        @Override
        MethodHandle handle() {
            return MethodHandles.dropArguments(MethodHandles.constant(Object.class, value), 0, Object[].class);
        }
    }

    static final class Slot extends Node {
        final int slot;

        Slot(int slot) {
            this.slot = slot;
        }

        @Override
        Object run(Object[] frame) {
            return frame[slot];
        }

        @Override
        MethodHandle handle() {
            return MethodHandles.insertArguments(MethodHandles.arrayElementGetter(Object[].class), 1, slot);
        }
    }

    static final class Captured extends Node {
        private final int index;

        Captured(int index) {
            this.index = index;
        }

        @Override
        Object run(Object[] frame) {
            return ((Closure) frame[0]).captured[index];
        }
    }

    static final class Close extends Node {
        private final Code code;
        private final Node[] holders;

        Close(Code code, Node[] holders) {
            this.code = code;
            this.holders = holders;
        }

        @Override
        Object run(Object[] frame) {
            return new Closure(code, Calls.valuesOf(holders, 0, frame));
        }
    }

    static final class MakeBoxes extends Node {
        private final int[] slots;
        private final Node body;

        MakeBoxes(int[] slots, Node body) {
            this.slots = slots;
            this.body = body;
        }

        @Override
        Object run(Object[] frame) {
            box(frame);
            return body.run(frame);
        }

        @Override
        MethodHandle handle() {
            return MethodHandles.foldArguments(body.handle(), Fused.method(MakeBoxes.class, "box", this));
        }

        void box(Object[] frame) {
            for (int slot : slots) {
                Box box = new Box();
                box.value = frame[slot];
                frame[slot] = box;
            }
        }
    }

    static final class ReadBox extends Node {
        private final Machine machine;
        private final Node holder;
        private final String name;
        private final int line;

        ReadBox(Machine machine, Node holder, String name, int line) {
            this.machine = machine;
            this.holder = holder;
            this.name = name;
            this.line = line;
        }

        @Override
        Object run(Object[] frame) {
            Object value = ((Box) valueOf(holder, frame)).value;
            return value != null
                    ? value
                    : machine.fail(new IllegalStateException(name + " is used before it has a value"), line);
        }
    }

    static final class WriteBox extends Node {
        private final Node holder;
        private final Node value;

        WriteBox(Node holder, Node value) {
            this.holder = holder;
            this.value = value;
        }

        @Override
        Object run(Object[] frame) {
            return write(value.run(frame), frame);
        }

        @Override
        MethodHandle handle() {
            return MethodHandles.foldArguments(Fused.method(WriteBox.class, "write", this), value.handle());
        }

        Object write(Object newValue, Object[] frame) {
            ((Box) valueOf(holder, frame)).value = newValue;
            return Machine.UNSPECIFIED;
        }
    }

    static final class ReadGlobal extends Node {
        private final Machine machine;
        private final Global global;
        private final int line;

        ReadGlobal(Machine machine, Global global, int line) {
            this.machine = machine;
            this.global = global;
            this.line = line;
        }

        @Override
        Object run(Object[] frame) {
            Object value = global.value;
            return value != null ? value : machine.valueOf(global, line);
        }
    }

    static final class WriteGlobal extends Node {
        private final Global global;
        private final Node value;
        private final boolean defines;

        WriteGlobal(Global global, Node value, boolean defines) {
            this.global = global;
            this.value = value;
            this.defines = defines;
        }

        @Override
        Object run(Object[] frame) {
            return write(value.run(frame));
        }

        @Override
        MethodHandle handle() {
            return MethodHandles.filterReturnValue(value.handle(), Fused.method(WriteGlobal.class, "write", this));
        }

        Object write(Object newValue) {
            if (defines) {
                global.define(newValue);
            } else {
                global.set(newValue);
            }
            return Machine.UNSPECIFIED;
        }
    }
}

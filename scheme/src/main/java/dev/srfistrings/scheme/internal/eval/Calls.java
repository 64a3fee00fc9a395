package dev.srfistrings.scheme.internal.eval;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/** The nodes that call procedures. */
final class Calls {
    private Calls() {}

    /** A call by the name of a primitive. Code that is running as {@code eval} redefines the name must notice. */
    record Site(Machine machine, Global global, Primitive primitive, int line) {
        boolean holds() {
            return primitive.equals(global.value);
        }

        Object call(Object... arguments) {
            try {
                return holds() ? primitive.applyN(arguments) : machine.call(machine.valueOf(global, line), arguments);
            } catch (Exception failure) {
                return machine.fail(failure, line);
            }
        }

        Object callOne(Primitive.Unary shortcut, Object only) {
            Object result;
            try {
                result = holds() ? shortcut.apply(only) : null;
            } catch (Exception failure) {
                return machine.fail(failure, line);
            }
            return result != null ? result : call(only);
        }

        Object callTwo(Primitive.Binary shortcut, Object first, Object second) {
            Object result;
            try {
                result = holds() ? shortcut.apply(first, second) : null;
            } catch (Exception failure) {
                return machine.fail(failure, line);
            }
            return result != null ? result : call(first, second);
        }
    }

    static Node direct(Site site, Node[] operands) {
        Primitive primitive = site.primitive();
        if (operands.length == 1 && primitive.unary != null) {
            return new OfOne(site, primitive.unary, operands[0]);
        }
        return operands.length == 2 && primitive.binary != null
                ? new OfTwo(site, primitive.binary, operands[0], operands[1])
                : new OfMany(site, operands);
    }

    static Object[] arrayOf(int count) {
        return new Object[count];
    }

    static Object[] valuesOf(Node[] nodes, int first, Object[] frame) {
        Object[] values = arrayOf(nodes.length - first);
        for (int index = 0; index < values.length; index++) {
            values[index] = Node.valueOf(nodes[first + index], frame);
        }
        return values;
    }

    /** A call of whatever its first part gives. For a closure it only makes the frame. */
    static final class Any extends Node {
        private final Machine machine;
        private final Node[] parts;
        private final int line;

        /** It is a tail call, with as many arguments as the lambda around it takes. */
        private final boolean mayLoop;

        Any(Machine machine, Node[] parts, int line, boolean mayLoop) {
            this.mayLoop = mayLoop;
            this.machine = machine;
            this.parts = parts;
            this.line = line;
        }

        @Override
        Object run(Object[] frame) {
            Object operator = valueOf(parts[0], frame);
            if (!takes(parts.length - 1, operator)) {
                return enterOther(operator, frame);
            }
            Object[] next = frameOf(operator);
            for (int index = 1; index < parts.length; index++) {
                next[index] = valueOf(parts[index], frame);
            }
            return leaveWith(next);
        }

        @Override
        MethodHandle handle() {
            MethodHandle call = MethodHandles.guardWithTest(
                    Fused.method(Any.class, "takes", parts.length - 1),
                    leaving(MethodHandles.dropArguments(Fused.method(Any.class, "frameOf"), 1, Object[].class)),
                    Fused.method(Any.class, "enterOther", this));
            if (mayLoop) {
                MethodHandle sameFrame = Fused.method(Any.class, "cleared", parts.length);
                call = MethodHandles.guardWithTest(
                        Fused.method(Any.class, "isRunning"),
                        leaving(MethodHandles.dropArguments(sameFrame, 0, Object.class)),
                        call);
            }
            return MethodHandles.foldArguments(call, parts[0].handle());
        }

        private MethodHandle leaving(MethodHandle nextFrame) {
            return MethodHandles.filterReturnValue(
                    Fused.filling(parts, 1, nextFrame), Fused.method(Any.class, "leaveWith", this));
        }

        static boolean isRunning(Object operator, Object[] frame) {
            return operator == frame[0];
        }

        /** A loop may keep its frame: a closure copies what it uses, and a continuation resumes in a copy. */
        static Object[] cleared(int firstLocal, Object[] frame) {
            for (int slot = firstLocal; slot < frame.length; slot++) {
                frame[slot] = null;
            }
            return frame;
        }

        static boolean takes(int count, Object operator) {
            return operator instanceof Closure closure && closure.code.requiredCount == count && !closure.code.hasRest;
        }

        static Object[] frameOf(Object closure) {
            Object[] frame = new Object[((Closure) closure).code.frameSize];
            frame[0] = closure;
            return frame;
        }

        Object leaveWith(Object[] next) {
            machine.reach(line);
            return next;
        }

        Object enterOther(Object operator, Object[] frame) {
            Object[] arguments = valuesOf(parts, 1, frame);
            machine.reach(line);
            return machine.enter(operator, arguments);
        }
    }

    private static final class OfOne extends Node {
        private final Site site;
        private final Primitive.Unary shortcut;
        private final Node operand;

        OfOne(Site site, Primitive.Unary shortcut, Node operand) {
            this.site = site;
            this.shortcut = shortcut;
            this.operand = operand;
        }

        @Override
        Object run(Object[] frame) {
            return site.callOne(shortcut, valueOf(operand, frame));
        }

        @Override
        MethodHandle handle() {
            return MethodHandles.filterReturnValue(
                    operand.handle(), Fused.method(Site.class, "callOne", site, shortcut));
        }
    }

    private static final class OfTwo extends Node {
        private final Site site;
        private final Primitive.Binary shortcut;
        private final Node left;
        private final Node right;

        OfTwo(Site site, Primitive.Binary shortcut, Node left, Node right) {
            this.site = site;
            this.shortcut = shortcut;
            this.left = left;
            this.right = right;
        }

        @Override
        Object run(Object[] frame) {
            return site.callTwo(shortcut, valueOf(left, frame), valueOf(right, frame));
        }

        @Override
        MethodHandle handle() {
            MethodHandle call = Fused.method(Site.class, "callTwo", site, shortcut);
            return MethodHandles.foldArguments(MethodHandles.collectArguments(call, 1, right.handle()), left.handle());
        }
    }

    private static final class OfMany extends Node {
        private final Site site;
        private final Node[] operands;

        OfMany(Site site, Node[] operands) {
            this.site = site;
            this.operands = operands;
        }

        @Override
        Object run(Object[] frame) {
            return site.call(valuesOf(operands, 0, frame));
        }

        @Override
        MethodHandle handle() {
            MethodHandle array = MethodHandles.dropArguments(
                    Fused.method(Calls.class, "arrayOf", operands.length), 0, Object[].class);
            return MethodHandles.filterReturnValue(
                    Fused.filling(operands, 0, array), Fused.method(Site.class, "call", site));
        }
    }
}

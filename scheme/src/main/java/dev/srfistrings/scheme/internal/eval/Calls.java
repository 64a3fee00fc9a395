package dev.srfistrings.scheme.internal.eval;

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

    static Object[] valuesOf(Node[] nodes, int first, Object[] frame) {
        Object[] values = new Object[nodes.length - first];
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

        Any(Machine machine, Node[] parts, int line) {
            this.machine = machine;
            this.parts = parts;
            this.line = line;
        }

        @Override
        Object run(Object[] frame) {
            Object operator = valueOf(parts[0], frame);
            if (operator instanceof Closure closure
                    && closure.code.requiredCount == parts.length - 1
                    && !closure.code.hasRest) {
                Object[] next = new Object[closure.code.frameSize];
                next[0] = closure;
                for (int index = 1; index < parts.length; index++) {
                    next[index] = valueOf(parts[index], frame);
                }
                machine.reach(line);
                return next;
            }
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
            Object only = valueOf(operand, frame);
            Object result;
            try {
                result = site.holds() ? shortcut.apply(only) : null;
            } catch (Exception failure) {
                return site.machine().fail(failure, site.line());
            }
            return result != null ? result : site.call(only);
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
            Object first = valueOf(left, frame);
            Object second = valueOf(right, frame);
            Object result;
            try {
                result = site.holds() ? shortcut.apply(first, second) : null;
            } catch (Exception failure) {
                return site.machine().fail(failure, site.line());
            }
            return result != null ? result : site.call(first, second);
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
    }
}

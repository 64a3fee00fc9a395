package dev.srfistrings.conformance.scheme;

import static dev.srfistrings.conformance.scheme.Data.concat;
import static dev.srfistrings.conformance.scheme.Data.form;
import static dev.srfistrings.conformance.scheme.Data.isTrue;

import dev.srfistrings.api.Textual;
import dev.srfistrings.inventory.Datum;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates {@code quote}, {@code lambda}, {@code let}, {@code let*}, {@code begin}, {@code if} with both arms, {@code and},
 * {@code or}, {@code set!}, {@code do}, {@code let-string-start+end}, calls, and {@code guard} with the one clause {@code (#t ...)}. Its values are
 * the inventory's neutral forms.
 *
 * <p>It first turns the expression into closures, since some checks call back a million times.
 */
public final class Evaluator {
    /** Thrown before anything runs, for a name that neither the library nor the primitives have. */
    public static final class UnboundName extends RuntimeException {
        private static final long serialVersionUID = 1;

        UnboundName(String name) {
            super("there is no " + name);
        }
    }

    private interface Node {
        Object run(Frame frame);
    }

    private static final class Frame {
        final Object[] slots;
        final @Nullable Frame outer;

        Frame(Object[] slots, @Nullable Frame outer) {
            this.slots = slots;
            this.outer = outer;
        }

        Object[] slotsAt(int depth) {
            return depth == 0 ? slots : Objects.requireNonNull(outer).slotsAt(depth - 1);
        }
    }

    private record Scope(List<?> names, @Nullable Scope outer) {}

    private record Address(int depth, int slot) {}

    private final Map<String, Datum.Callable> library;
    private final Function<Str, Textual> literals;

    /** {@code library} takes precedence over the primitives, and {@code literals} makes each string literal. */
    public Evaluator(Map<String, Datum.Callable> library, Function<Str, Textual> literals) {
        this.library = library;
        this.literals = literals;
    }

    public Object evaluate(Object expression) {
        return compile(expression, new Scope(List.of(), null)).run(new Frame(new Object[0], null));
    }

    private Node compile(Object expression, Scope scope) {
        if (expression instanceof Datum.Symbol symbol) {
            return variable(symbol, scope);
        }
        if (!(expression instanceof List<?> list)) {
            return constant(expression);
        }
        List<?> rest = after(1, list);
        return switch (list.get(0) instanceof Datum.Symbol head ? head.name() : "") {
            case "quote" -> constant(rest.get(0));
            case "lambda" -> lambda(rest.get(0), after(1, rest), scope);
            case "let" -> compile(let((List<?>) rest.get(0), after(1, rest)), scope);
            case "let*" -> compile(letStar((List<?>) rest.get(0), after(1, rest)), scope);
            case "begin" -> sequence(rest, scope);
            case "if" -> conditional(compileAll(rest, scope));
            case "and" -> untilOneIs(false, compileAll(rest, scope));
            case "or" -> untilOneIs(true, compileAll(rest, scope));
            case "set!" -> assignment(rest.get(0), compile(rest.get(1), scope), scope);
            case "do" -> loop((List<?>) rest.get(0), (List<?>) rest.get(1), after(2, rest), scope);
            case "guard" -> guard((List<?>) rest.get(0), sequence(after(1, rest), scope), scope);
            case "let-string-start+end" -> compile(letStartEnd((List<?>) rest.get(0), after(1, rest)), scope);
            default -> call(compile(list.get(0), scope), compileAll(rest, scope));
        };
    }

    private Node[] compileAll(List<?> expressions, Scope scope) {
        Node[] nodes = new Node[expressions.size()];
        for (int slot = 0; slot < nodes.length; slot++) {
            nodes[slot] = compile(expressions.get(slot), scope);
        }
        return nodes;
    }

    private Node constant(Object datum) {
        Object value = valueOf(datum);
        return frame -> value;
    }

    private Object valueOf(Object datum) {
        if (datum instanceof Str str) {
            return literals.apply(str);
        }
        if (datum instanceof List<?> list) {
            return list.stream().map(this::valueOf).toList();
        }
        if (datum instanceof Datum.Vector vector) {
            return new Datum.Vector(vector.items().stream().map(this::valueOf).toList());
        }
        return datum instanceof Data.Bytes bytes ? bytes.toArray() : datum;
    }

    private Node variable(Datum.Symbol symbol, Scope scope) {
        Address address = find(symbol, scope);
        if (address != null) {
            return frame -> frame.slotsAt(address.depth())[address.slot()];
        }
        Datum.Callable global = library.getOrDefault(symbol.name(), Primitives.ALL.get(symbol.name()));
        if (global == null) {
            throw new UnboundName(symbol.name());
        }
        return frame -> global;
    }

    private static @Nullable Address find(Object symbol, Scope innermost) {
        int depth = 0;
        for (Scope scope = innermost; scope != null; scope = scope.outer(), depth++) {
            int slot = scope.names().indexOf(symbol);
            if (slot >= 0) {
                return new Address(depth, slot);
            }
        }
        return null;
    }

    private Node lambda(Object formals, List<?> expressions, Scope scope) {
        if (!(formals instanceof List<?> names)) {
            Node body = sequence(expressions, new Scope(List.of(formals), scope));
            return frame -> (Datum.Callable) all -> body.run(new Frame(new Object[] {List.of(all)}, frame));
        }
        Node body = sequence(expressions, new Scope(names, scope));
        int arity = names.size();
        return frame -> (Datum.Callable) arguments -> {
            if (arguments.length != arity) {
                throw new IllegalArgumentException("a lambda of " + arity + " was given " + arguments.length);
            }
            return body.run(new Frame(arguments, frame));
        };
    }

    private static Object let(List<?> bindings, List<?> body) {
        return concat(List.of(concat(form("lambda", column(0, bindings)), body)), column(1, bindings));
    }

    private static Object letStar(List<?> bindings, List<?> body) {
        return bindings.size() <= 1
                ? let(bindings, body)
                : let(bindings.subList(0, 1), List.of(letStar(after(1, bindings), body)));
    }

    /** Java has no macros, so a backend gets the expansion by which SRFI 13 defines this one. */
    private static Object letStartEnd(List<?> names, List<?> rest) {
        String parser = names.size() == 2 ? "string-parse-final-start+end" : "string-parse-start+end";
        Object producer = form("lambda", List.of(), concat(form(parser), rest.subList(0, 3)));
        Object consumer = concat(form("lambda", concat(after(2, names), names.subList(0, 2))), after(3, rest));
        return form("call-with-values", producer, consumer);
    }

    private Node sequence(List<?> expressions, Scope scope) {
        Node[] steps = compileAll(expressions, scope);
        if (steps.length == 1) {
            return steps[0];
        }
        return frame -> {
            Object last = Datum.Marker.UNSPECIFIED;
            for (Node step : steps) {
                last = step.run(frame);
            }
            return last;
        };
    }

    private static Node conditional(Node[] parts) {
        if (parts.length != 3) {
            throw new IllegalStateException("an if needs both arms, since Racket has no other");
        }
        return frame -> parts[isTrue(parts[0].run(frame)) ? 1 : 2].run(frame);
    }

    private static Node untilOneIs(boolean deciding, Node[] tests) {
        return frame -> {
            Object last = !deciding;
            for (int slot = 0; slot < tests.length && isTrue(last) != deciding; slot++) {
                last = tests[slot].run(frame);
            }
            return last;
        };
    }

    private static Node assignment(Object name, Node value, Scope scope) {
        Address address = Objects.requireNonNull(find(name, scope), "set! needs a local variable");
        return frame -> {
            frame.slotsAt(address.depth())[address.slot()] = value.run(frame);
            return Datum.Marker.UNSPECIFIED;
        };
    }

    private Node loop(List<?> variables, List<?> exit, List<?> commands, Scope scope) {
        Scope inner = new Scope(column(0, variables), scope);
        Node[] initial = compileAll(column(1, variables), scope);
        Node[] steps = compileAll(column(2, variables), inner);
        Node done = compile(exit.get(0), inner);
        Node result = sequence(after(1, exit), inner);
        Node body = sequence(commands, inner);
        return outer -> {
            Frame frame = new Frame(runAll(initial, outer), outer);
            while (!isTrue(done.run(frame))) {
                body.run(frame);
                frame = new Frame(runAll(steps, frame), outer);
            }
            return result.run(frame);
        };
    }

    private Node guard(List<?> clauses, Node body, Scope scope) {
        Node handler = sequence(after(1, (List<?>) clauses.get(1)), new Scope(clauses.subList(0, 1), scope));
        return frame -> {
            try {
                return body.run(frame);
            } catch (Escape passing) {
                throw passing;
            } catch (RuntimeException raised) {
                return handler.run(new Frame(new Object[] {Raise.conditionOf(raised)}, frame));
            }
        };
    }

    private static Node call(Node operator, Node[] operands) {
        return frame -> ((Datum.Callable) operator.run(frame)).call(runAll(operands, frame));
    }

    private static Object[] runAll(Node[] nodes, Frame frame) {
        Object[] values = new Object[nodes.length];
        for (int slot = 0; slot < nodes.length; slot++) {
            values[slot] = nodes[slot].run(frame);
        }
        return values;
    }

    private static List<?> after(int count, List<?> list) {
        return list.subList(count, list.size());
    }

    private static List<Object> column(int index, List<?> rows) {
        List<Object> cells = new ArrayList<>();
        rows.forEach(row -> cells.add(((List<?>) row).get(index)));
        return cells;
    }
}

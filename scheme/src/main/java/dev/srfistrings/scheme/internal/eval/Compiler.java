package dev.srfistrings.scheme.internal.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Turns one lambda into nodes. An operand that may call a closure is first put into a slot of its own, so that
 * {@link Flow.Await} is the only node that ever waits for a call.
 */
final class Compiler {
    /** A node that is not {@code direct} may return a call that is yet to be made. */
    private record Compiled(Node node, boolean direct) {}

    private record Binding(int slot, Compiled value) {}

    private final Code code;
    private final Machine machine;
    private final Map<Variable, Integer> slots = new HashMap<>();
    private int slotCount = 1;
    private int termCount;

    Compiler(Code code) {
        this.code = code;
        this.machine = code.machine;
    }

    Node compileBody() {
        code.lambda.parameters().forEach(this::allocate);
        return boxing(code.lambda.parameters(), compile(code.lambda.body(), true))
                .node();
    }

    int slotCount() {
        return slotCount;
    }

    int termCount() {
        return termCount;
    }

    private Compiled compile(Term term) {
        return compile(term, false);
    }

    private Compiled compile(Term term, boolean isTail) {
        termCount++;
        if (term instanceof Term.Constant constant) {
            return new Compiled(new Access.Constant(constant.value()), true);
        }
        if (term instanceof Term.Reference reference) {
            return new Compiled(reference(reference), true);
        }
        if (term instanceof Term.Assignment assignment) {
            return withOperands(
                    List.of(assignment.value()), value -> new Compiled(assignment(assignment, value[0]), true));
        }
        if (term instanceof Term.If choice) {
            Compiled yes = compile(choice.consequent(), isTail);
            Compiled no = compile(choice.alternative(), isTail);
            return withOperands(
                    List.of(choice.test()),
                    test -> new Compiled(new Flow.If(test[0], yes.node(), no.node()), yes.direct() && no.direct()));
        }
        if (term instanceof Term.Lambda lambda) {
            Code inner = new Code(machine, lambda);
            return new Compiled(
                    new Access.Close(
                            inner, inner.captures.stream().map(this::holder).toArray(Node[]::new)),
                    true);
        }
        return term instanceof Term.Block block ? block(block, isTail) : call((Term.Call) term, isTail);
    }

    private Node reference(Term.Reference reference) {
        if (reference.storage() instanceof Global global) {
            return new Access.ReadGlobal(machine, global, reference.line());
        }
        Variable variable = (Variable) reference.storage();
        if (variable.equals(code.lambda.self()) && variable.isAssignedOnce()) {
            return new Access.Slot(0);
        }
        return variable.isBoxed()
                ? new Access.ReadBox(machine, holder(variable), variable.name(), reference.line())
                : holder(variable);
    }

    private Node assignment(Term.Assignment assignment, Node value) {
        return assignment.storage() instanceof Global global
                ? new Access.WriteGlobal(global, value, assignment.defines())
                : new Access.WriteBox(holder((Variable) assignment.storage()), value);
    }

    /** Returns the node that gives a local's value, or its box if it has one. */
    private Node holder(Variable variable) {
        Integer slot = slots.get(variable);
        if (slot != null) {
            return new Access.Slot(slot);
        }
        if (!code.captures.contains(variable)) {
            code.captures.add(variable);
        }
        return new Access.Captured(code.captures.indexOf(variable));
    }

    private Compiled block(Term.Block block, boolean isTail) {
        block.variables().forEach(this::allocate);
        List<Binding> steps = new ArrayList<>();
        for (Term step : block.steps()) {
            boolean isLast = steps.size() == block.steps().size() - 1;
            steps.add(new Binding(Flow.NO_SLOT, compile(step, isTail && isLast)));
        }
        Compiled last = steps.isEmpty()
                ? compile(Term.UNSPECIFIED)
                : steps.remove(steps.size() - 1).value();
        return boxing(block.variables(), after(steps, last));
    }

    private Compiled call(Term.Call call, boolean isTail) {
        if (call.operator() instanceof Term.Lambda let
                && !let.hasRest()
                && let.parameters().size() == call.operands().size()) {
            List<Binding> bindings = new ArrayList<>();
            for (Term operand : call.operands()) {
                bindings.add(new Binding(allocate(let.parameters().get(bindings.size())), compile(operand)));
            }
            return after(bindings, boxing(let.parameters(), compile(let.body(), isTail)));
        }
        if (call.operator() instanceof Term.Reference name && name.storage() instanceof Global global) {
            Primitive primitive = global.primitiveFor(code);
            if (primitive != null) {
                Calls.Site site = new Calls.Site(machine, global, primitive, call.line());
                return withOperands(call.operands(), operands -> new Compiled(Calls.direct(site, operands), true));
            }
        }
        List<Term> parts = Stream.concat(Stream.of(call.operator()), call.operands().stream())
                .toList();
        boolean mayLoop =
                isTail && !code.hasRest && code.requiredCount == call.operands().size();
        return withOperands(parts, nodes -> new Compiled(new Calls.Any(machine, nodes, call.line(), mayLoop), false));
    }

    /** Gives {@code user} a direct node for each term. They are evaluated from left to right. */
    private Compiled withOperands(List<Term> terms, Function<Node[], Compiled> user) {
        List<Compiled> operands = new ArrayList<>();
        int earlyCount = 0;
        for (Term term : terms) {
            Compiled operand = compile(term);
            operands.add(operand);
            earlyCount = operand.direct() ? earlyCount : operands.size();
        }
        Node[] nodes = operands.stream().map(Compiled::node).toArray(Node[]::new);
        List<Binding> early = new ArrayList<>();
        for (int index = 0; index < earlyCount; index++) {
            if (!Access.isFixed(nodes[index])) {
                early.add(new Binding(slotCount, operands.get(index)));
                nodes[index] = new Access.Slot(slotCount++);
            }
        }
        return after(early, user.apply(nodes));
    }

    private Compiled after(List<Binding> bindings, Compiled body) {
        Compiled rest = body;
        for (int index = bindings.size() - 1; index >= 0; index--) {
            int slot = bindings.get(index).slot();
            Compiled value = bindings.get(index).value();
            rest = value.direct()
                    ? new Compiled(new Flow.Bind(slot, value.node(), rest.node()), rest.direct())
                    : new Compiled(new Flow.Await(machine, slot, value.node(), rest.node()), false);
        }
        return rest;
    }

    /** The boxes are made after all the values, so that each return from a continuation gets new ones. */
    private Compiled boxing(List<Variable> variables, Compiled body) {
        int[] boxed = variables.stream()
                .filter(Variable::isBoxed)
                .mapToInt(slots::get)
                .toArray();
        return boxed.length == 0 ? body : new Compiled(new Access.MakeBoxes(boxed, body.node()), body.direct());
    }

    private int allocate(Variable variable) {
        slots.put(variable, slotCount);
        return slotCount++;
    }
}

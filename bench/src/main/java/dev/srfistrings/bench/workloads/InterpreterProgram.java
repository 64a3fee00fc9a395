package dev.srfistrings.bench.workloads;

import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.subjects.Subject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A dynamic language's stack machine, whose strings are the subject's. Its values are boxed, and one loop runs them all. */
final class InterpreterProgram<T> {
    private static final int STACK_DEPTH = 4;

    private final Subject<T> subject;
    private final int[] code;
    private final Object[] constants;

    private InterpreterProgram(Subject<T> subject, Bytecode program) {
        this.subject = subject;
        code = program.code();
        constants = program.constants().stream().map(subject::text).toArray();
    }

    static <T> Workload of(Subject<T> subject, TextInput input) {
        Bytecode program = Bytecode.compile(Prose.of(input));
        InterpreterProgram<T> machine = new InterpreterProgram<>(subject, program);
        List<String> printed = program.printed();
        return Pass.keeping(machine::run, machine::spell, printed.size(), place -> List.of(printed.get(place)));
    }

    private long run(Kept printed) {
        Map<T, int[]> table = new HashMap<>();
        Object[] stack = new Object[STACK_DEPTH];
        int top = -1;
        for (int next = 0; next < code.length; ) {
            switch (code[next++]) {
                case Bytecode.CONSTANT -> stack[++top] = constants[code[next++]];
                case Bytecode.INTEGER -> stack[++top] = code[next++];
                case Bytecode.COUNT -> stack[top] = ++table.computeIfAbsent(string(stack[top]), key -> new int[1])[0];
                case Bytecode.FORMAT -> stack[top] = subject.number((int) stack[top]);
                case Bytecode.LENGTH -> stack[top] = subject.length(string(stack[top]));
                case Bytecode.UPCASE -> stack[top] = subject.upcase(string(stack[top]));
                case Bytecode.APPEND -> {
                    top--;
                    stack[top] = subject.append(string(stack[top]), string(stack[top + 1]));
                }
                case Bytecode.EQUAL -> {
                    top--;
                    stack[top] = subject.isEqual(string(stack[top]), string(stack[top + 1]));
                }
                case Bytecode.LESS -> {
                    top--;
                    stack[top] = subject.compare(string(stack[top]), string(stack[top + 1])) < 0;
                }
                case Bytecode.REF -> {
                    top--;
                    stack[top] = subject.ref(string(stack[top]), (int) stack[top + 1]);
                }
                case Bytecode.SLICE -> {
                    top -= 2;
                    stack[top] = subject.slice(string(stack[top]), (int) stack[top + 1], (int) stack[top + 2]);
                }
                case Bytecode.PRINT -> printed.add(stack[top--]);
                default -> throw new IllegalStateException("no such instruction: " + code[next - 1]);
            }
        }
        return table.size();
    }

    @SuppressWarnings("unchecked") // The bytecode is well typed.
    private T string(Object value) {
        return (T) value;
    }

    private String spell(Object value) {
        return value instanceof Integer || value instanceof Boolean ? value.toString() : subject.string(string(value));
    }
}

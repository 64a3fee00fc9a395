package dev.srfistrings.cli.timing;

import com.sun.management.OperatingSystemMXBean;
import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Textual;
import dev.srfistrings.bench.ForkOptions;
import dev.srfistrings.bench.inputs.BuiltIn;
import dev.srfistrings.bench.inputs.Input;
import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.plan.BenchPlans;
import dev.srfistrings.bench.plan.Case;
import dev.srfistrings.bench.plan.Operation;
import dev.srfistrings.bench.plan.Peer;
import dev.srfistrings.bench.plan.Plan;
import dev.srfistrings.cli.console.Console;
import dev.srfistrings.cli.options.InputOptions;
import dev.srfistrings.cli.options.Names;
import dev.srfistrings.files.InputException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A mixin for the options that say what {@code bench} measures. */
final class BenchSelection {
    @Option(
            names = "--subject",
            paramLabel = "NAME",
            description =
                    "A backend, or jdk, kawa, truffle, bifurcan, eclipse or limit. May be repeated. Default: all.")
    private List<String> subjectNames = new ArrayList<>();

    @Option(
            names = "--operation",
            paramLabel = "NAME",
            description = "Such as program-parser, find-word or footprint. May be repeated. Default: all.")
    private List<String> operationNames = new ArrayList<>();

    @Option(
            names = "--input",
            paramLabel = "NAME",
            description = "ascii, latin, cjk, mixed or typing. May be repeated. Default: all, unless a file is given.")
    private List<String> inputNames = new ArrayList<>();

    @Option(
            names = "--size",
            paramLabel = "N",
            description = "Repeats or cuts each text to N characters. May be repeated.")
    private List<Integer> sizes = new ArrayList<>();

    @Mixin
    private InputOptions files = new InputOptions();

    /** Returns the chosen cases, of which at least one can be measured. */
    List<Case> cases(List<Backend> backends, Console console) {
        List<String> known = Stream.concat(
                        BenchPlans.names(backends).stream(),
                        Arrays.stream(Peer.values()).map(Peer::id))
                .toList();
        List<String> subjects = Names.select("subject", subjectNames, known, Function.identity());
        List<Operation> operations =
                Names.select("operation", operationNames, List.of(Operation.values()), Operation::id);
        sizes.forEach(BenchSelection::checkSize);
        List<Case> cases = Plan.cross(subjects, operations, inputs(operations, console));
        if (cases.isEmpty()) {
            throw new InputException(
                    "nothing to measure: program-editor, edit-trace and edit-trace-persistent need a trace,"
                            + " the other operations a text, and the controls the subject limit");
        }
        if (cases.stream().noneMatch(Case::isPossible)) {
            throw new InputException("nothing to measure: none of these subjects has any of these operations");
        }
        for (Operation operation : operationNames.isEmpty() ? List.<Operation>of() : operations) {
            if (cases.stream().noneMatch(work -> work.operation() == operation)) {
                console.warn(operation.id() + " is left out: it needs "
                        + (operation.replaysTrace()
                                ? "a trace"
                                : operation.isControl() ? "a text and the subject limit" : "a text"));
            }
        }
        return cases;
    }

    private List<Input> inputs(List<Operation> operations, Console console) {
        List<BuiltIn> builtIns = inputNames.isEmpty() && !files.isEmpty()
                ? List.of()
                : Names.select("input", inputNames, List.of(BuiltIn.values()), BuiltIn::id);
        List<Input> usersInputs = BenchPlans.inputs(files.readTexts(console), files.readTraces());
        List<Integer> distinctSizes = sizes.stream().distinct().toList();
        List<Input> inputs = new ArrayList<>();
        for (BuiltIn builtIn : builtIns) {
            if (operations.stream().anyMatch(operation -> operation.replaysTrace() == builtIn.isTrace())) {
                (sizes.isEmpty() ? List.of(builtIn.defaultSize()) : distinctSizes)
                        .forEach(size -> inputs.add(builtIn.create(size)));
            }
        }
        for (Input input : usersInputs) {
            if (input instanceof TextInput text && !sizes.isEmpty()) {
                distinctSizes.forEach(size -> inputs.add(text.resized(size)));
            } else {
                inputs.add(input);
            }
        }
        return inputs;
    }

    private static void checkSize(int size) {
        if (size < 1 || size > Textual.MAX_LENGTH) {
            throw new InputException("--size is " + size + "; it must be from 1 to " + Textual.MAX_LENGTH);
        }
        long neededMegabytes = ForkOptions.heapMegabytes(size);
        if (ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
                && neededMegabytes > system.getTotalMemorySize() >> 20) {
            throw new InputException("--size " + size + " needs a heap of " + neededMegabytes
                    + " MB, and this machine has " + (system.getTotalMemorySize() >> 20) + " MB");
        }
    }
}

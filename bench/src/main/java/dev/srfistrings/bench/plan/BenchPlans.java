package dev.srfistrings.bench.plan;

import dev.srfistrings.api.Backend;
import dev.srfistrings.bench.inputs.BuiltIn;
import dev.srfistrings.bench.inputs.Edit;
import dev.srfistrings.bench.inputs.Input;
import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.inputs.TraceInput;
import dev.srfistrings.files.InputException;
import dev.srfistrings.files.TextFile;
import dev.srfistrings.files.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes plans of benchmarks from what the user gave, and refuses what could not be told apart in the results. */
public final class BenchPlans {
    private BenchPlans() {}

    /** Returns the plan of a report, on the user's files and built-in inputs. */
    public static Plan report(Profile profile, List<Backend> backends, List<TextFile> texts, List<Trace> traces) {
        return ReportPlans.report(profile, names(backends), inputs(texts, traces));
    }

    public static List<String> names(List<Backend> backends) {
        List<String> names = backends.stream().map(Backend::name).toList();
        for (String name : names) {
            if (Peer.named(name).isPresent()) {
                throw new InputException("a backend is named '" + name + "', as a peer is; give it another name");
            }
        }
        return names;
    }

    public static List<Input> inputs(List<TextFile> texts, List<Trace> traces) {
        List<Input> inputs = new ArrayList<>();
        try {
            texts.forEach(text -> inputs.add(new TextInput(text.name(), text.content())));
            traces.forEach(trace -> inputs.add(input(trace)));
        } catch (IllegalArgumentException empty) {
            throw new InputException(String.valueOf(empty.getMessage()), empty);
        }
        Set<String> names =
                new HashSet<>(Arrays.stream(BuiltIn.values()).map(BuiltIn::id).toList());
        for (Input input : inputs) {
            if (!names.add(input.name())) {
                throw new InputException("two inputs are named '" + input.name()
                        + "', and results know an input by its name; rename a file");
            }
        }
        return inputs;
    }

    private static TraceInput input(Trace trace) {
        List<Edit> edits = trace.edits().stream()
                .map(edit -> new Edit(edit.position(), edit.deleted(), edit.inserted()))
                .toList();
        return new TraceInput(trace.name(), trace.start(), edits);
    }
}

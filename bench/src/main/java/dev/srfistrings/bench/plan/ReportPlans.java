package dev.srfistrings.bench.plan;

import static dev.srfistrings.bench.inputs.BuiltIn.ASCII;
import static dev.srfistrings.bench.inputs.BuiltIn.CJK;
import static dev.srfistrings.bench.inputs.BuiltIn.LATIN;
import static dev.srfistrings.bench.inputs.BuiltIn.MIXED;
import static dev.srfistrings.bench.inputs.BuiltIn.TYPING;
import static dev.srfistrings.bench.plan.Operation.APPEND;
import static dev.srfistrings.bench.plan.Operation.CONTAINS;
import static dev.srfistrings.bench.plan.Operation.CONTAINS_ADVERSARIAL;
import static dev.srfistrings.bench.plan.Operation.CONTAINS_PERIODIC;
import static dev.srfistrings.bench.plan.Operation.EDIT_TRACE;
import static dev.srfistrings.bench.plan.Operation.EDIT_TRACE_PERSISTENT;
import static dev.srfistrings.bench.plan.Operation.FOOTPRINT;
import static dev.srfistrings.bench.plan.Operation.REF_RANDOM;

import dev.srfistrings.bench.inputs.BuiltIn;
import dev.srfistrings.bench.inputs.Input;
import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.inputs.TraceInput;
import dev.srfistrings.bench.inputs.Typist;
import dev.srfistrings.bench.plan.Operation.Family;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses the measurements behind a report and behind advice. */
public final class ReportPlans {
    private static final int WORD = 8;

    private static final int PAGE = 1 << 12;
    private static final int BOOK = 1 << 20;

    /** Some thousands of words, so that a program is warm within a second. */
    private static final int PROSE = 1 << 16;

    /** More of a text would take longer, and rank no differently. */
    private static final int LONGEST_PROGRAM_TEXT = 1 << 17;

    private static final int TYPED_KEYS = 1 << 12;

    /** Long enough to show a quadratic search, and short enough to wait for one. */
    private static final int ADVERSARIAL = 1 << 16;

    private final List<String> everyone;
    private final List<Case> cases = new ArrayList<>();

    private ReportPlans(List<String> backends) {
        everyone = Stream.concat(backends.stream(), Arrays.stream(Peer.values()).map(Peer::id))
                .toList();
    }

    /**
     * Returns the plan of a report. The quick one has the programs, memory, everyday work on one text, and a few single
     * operations from a word to a book. The full one has every operation.
     */
    public static Plan report(Profile profile, List<String> backends, List<Input> usersInputs) {
        ReportPlans plans = new ReportPlans(backends);
        List<Input> inputs = orBuiltIn(usersInputs);
        plans.addForAdvice(inputs);
        plans.addBuiltInFootprints();
        if (profile == Profile.FULL) {
            plans.addFull(inputs);
            return new Plan(plans.cases, Pace.FULL_REPORT);
        }
        plans.addQuick(inputs);
        // It is far from the best peer at all but single operations, and its JVMs would take a tenth of the time.
        plans.cases.removeIf(work ->
                work.subject().equals(Peer.BIFURCAN.id()) && work.operation().family() != Family.SINGLE);
        return new Plan(plans.cases, Pace.QUICK_REPORT);
    }

    /** Returns a plan of what advice rests on: for the user's own files alone, or if there is none, for built-in inputs. */
    public static Plan advice(List<String> backends, List<Input> usersInputs) {
        ReportPlans plans = new ReportPlans(backends);
        plans.addForAdvice(usersInputs.isEmpty() ? orBuiltIn(usersInputs) : withTrace(usersInputs));
        if (usersInputs.isEmpty()) {
            plans.addBuiltInFootprints();
        }
        return new Plan(plans.cases, Pace.ADVICE);
    }

    /** Returns a plan of the single operations, for advice on backends that lack what a program needs. */
    public static Plan singleOperations(List<String> backends, List<Input> usersInputs) {
        List<String> subjects =
                Stream.concat(backends.stream(), Stream.of(Peer.JDK.id())).toList();
        List<Input> inputs = new ArrayList<>(orBuiltIn(usersInputs));
        inputs.add(((TextInput) inputs.get(0)).excerpt(WORD));
        return new Plan(Plan.cross(subjects, Family.SINGLE.operations(), inputs), Pace.FULL_REPORT);
    }

    /** Returns the user's inputs, with built-in ones if there is no text. A text comes first. */
    private static List<Input> orBuiltIn(List<Input> usersInputs) {
        if (usersInputs.isEmpty()) {
            return List.of(
                    MIXED.create(PROSE),
                    typed(new TextInput(TYPING.id(), ((TextInput) ASCII.create(PROSE)).content())));
        }
        return usersInputs.get(0) instanceof TextInput
                ? withTrace(usersInputs)
                : Stream.concat(Stream.of(MIXED.create(PROSE)), usersInputs.stream())
                        .toList();
    }

    /** Without a trace, the editor has the first text typed into it. */
    private static List<Input> withTrace(List<Input> usersInputs) {
        if (usersInputs.stream().anyMatch(TraceInput.class::isInstance)) {
            return usersInputs;
        }
        Input typed = typed((TextInput) usersInputs.get(0));
        return Stream.concat(usersInputs.stream(), Stream.of(typed)).toList();
    }

    private static Input typed(TextInput text) {
        return Typist.type(text.excerpt(PROSE), TYPED_KEYS);
    }

    private void addForAdvice(List<Input> inputs) {
        for (Input input : inputs) {
            add(
                    Family.PROGRAM.operations(),
                    input instanceof TextInput text ? text.excerpt(LONGEST_PROGRAM_TEXT) : input);
            if (Arrays.stream(BuiltIn.values())
                    .noneMatch(builtIn -> builtIn.id().equals(input.name()))) {
                add(EnumSet.of(FOOTPRINT), input);
            }
        }
    }

    private void addBuiltInFootprints() {
        add(EnumSet.of(FOOTPRINT), ASCII.create(PROSE), LATIN.create(PROSE), CJK.create(PROSE), MIXED.create(PROSE));
    }

    private void addQuick(List<Input> inputs) {
        add(Family.EVERYDAY.operations(), ((TextInput) inputs.get(0)).excerpt(PROSE));
        add(EnumSet.of(REF_RANDOM, APPEND, CONTAINS), MIXED.create(WORD), MIXED.create(BOOK));
        add(EnumSet.of(APPEND, CONTAINS), MIXED.create(PAGE));
    }

    private void addFull(List<Input> inputs) {
        for (Input input : inputs) {
            add(Family.EVERYDAY.operations(), input instanceof TextInput text ? text.excerpt(PROSE) : input);
            add(EnumSet.of(EDIT_TRACE, EDIT_TRACE_PERSISTENT), input);
        }
        Set<Operation> slowSearches = EnumSet.of(CONTAINS_ADVERSARIAL, CONTAINS_PERIODIC);
        Set<Operation> single = Family.SINGLE.operations();
        single.removeAll(slowSearches);
        add(single, ASCII.create(WORD), ASCII.create(PAGE), ASCII.create(BOOK), MIXED.create(BOOK));

        add(slowSearches, ASCII.create(ADVERSARIAL));
    }

    private void add(Set<Operation> operations, Input... inputs) {
        cases.addAll(Plan.cross(everyone, operations, List.of(inputs)));
    }
}

package dev.srfistrings.bench;

import static dev.srfistrings.bench.Operation.APPEND;
import static dev.srfistrings.bench.Operation.COMPARE;
import static dev.srfistrings.bench.Operation.CONTAINS;
import static dev.srfistrings.bench.Operation.CONTAINS_ADVERSARIAL;
import static dev.srfistrings.bench.Operation.CONTAINS_PERIODIC;
import static dev.srfistrings.bench.Operation.CONTROL_CONSTANT;
import static dev.srfistrings.bench.Operation.CONTROL_LINEAR;
import static dev.srfistrings.bench.Operation.DECODE_UTF8;
import static dev.srfistrings.bench.Operation.EDIT_RANDOM;
import static dev.srfistrings.bench.Operation.EDIT_RANDOM_PERSISTENT;
import static dev.srfistrings.bench.Operation.EDIT_TRACE;
import static dev.srfistrings.bench.Operation.EDIT_TRACE_PERSISTENT;
import static dev.srfistrings.bench.Operation.FOOTPRINT;
import static dev.srfistrings.bench.Operation.HASH;
import static dev.srfistrings.bench.Operation.INDEX;
import static dev.srfistrings.bench.Operation.REF_RANDOM;
import static dev.srfistrings.bench.Operation.SCAN;
import static dev.srfistrings.bench.Operation.SET;
import static dev.srfistrings.bench.Operation.SLICE;
import static dev.srfistrings.bench.Operation.SPLIT;
import static dev.srfistrings.bench.Operation.UPCASE;
import static dev.srfistrings.bench.inputs.BuiltIn.ASCII;
import static dev.srfistrings.bench.inputs.BuiltIn.CJK;
import static dev.srfistrings.bench.inputs.BuiltIn.LATIN;
import static dev.srfistrings.bench.inputs.BuiltIn.MIXED;
import static dev.srfistrings.bench.inputs.BuiltIn.TYPING;

import dev.srfistrings.bench.inputs.Input;
import dev.srfistrings.bench.inputs.TextInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses the measurements behind a report and behind advice. */
public final class ReportPlans {
    private static final int SHORT = 16;
    private static final int MEDIUM = 1 << 12;
    private static final int LONG = 1 << 20;

    /** Long enough to show a quadratic search, and short enough to wait for one. */
    private static final int ADVERSARIAL = 1 << 16;

    private static final Set<Operation> ON_SHORT_STRINGS = EnumSet.of(REF_RANDOM, SLICE, APPEND, COMPARE);
    private static final Set<Operation> PLOTTED = EnumSet.of(REF_RANDOM, APPEND, CONTROL_CONSTANT, CONTROL_LINEAR);

    /** Measured on ASCII in a quick report: on other text the JDK must count to each position, and is no rival. */
    private static final Set<Operation> ON_ASCII = EnumSet.of(SET, UPCASE, SPLIT, EDIT_RANDOM, EDIT_RANDOM_PERSISTENT);

    private final List<String> everyone;
    private final List<String> backendsAndJdk;
    private final List<Case> cases = new ArrayList<>();

    private ReportPlans(List<String> backends) {
        everyone = Stream.concat(backends.stream(), Arrays.stream(Peer.values()).map(Peer::id))
                .toList();
        backendsAndJdk =
                Stream.concat(backends.stream(), Stream.of(Peer.JDK.id())).toList();
    }

    /**
     * Returns a plan that covers every operation on built-in inputs, and the most telling ones on the user's. The quick
     * one leaves out {@code contains-periodic}.
     */
    public static Plan report(Profile profile, List<String> backends, List<Input> usersInputs) {
        ReportPlans plans = new ReportPlans(backends);
        if (profile == Profile.FULL) {
            plans.addFull(usersInputs);
            return new Plan(plans.cases, Pace.FULL);
        }
        plans.addQuick();
        usersInputs.forEach(plans::addForAdvice);
        return new Plan(plans.cases, Pace.ROUGH);
    }

    /** Returns a plan of what advice needs to know about the user's own texts and traces. */
    public static Plan ownData(List<String> backends, List<Input> usersInputs) {
        ReportPlans plans = new ReportPlans(backends);
        for (Input input : usersInputs) {
            plans.addForAdvice(input);
            if (input instanceof TextInput text) {
                plans.add(plans.backendsAndJdk, EnumSet.of(EDIT_RANDOM_PERSISTENT), text);
                if (text.size() > SHORT) {
                    plans.add(plans.backendsAndJdk, EnumSet.of(SLICE, APPEND, COMPARE), text.excerpt(SHORT));
                }
            }
        }
        return new Plan(plans.cases, Pace.ROUGH);
    }

    private void addQuick() {
        Set<Operation> onMixed = allBut(CONTAINS_ADVERSARIAL, CONTAINS_PERIODIC);
        onMixed.removeAll(ON_ASCII);
        add(everyone, onMixed, MIXED.create(LONG), TYPING.create(TYPING.defaultSize()));
        Input ascii = ASCII.create(LONG);
        add(everyone, ON_ASCII, ascii);
        add(everyone, EnumSet.of(FOOTPRINT), ascii, LATIN.create(LONG), CJK.create(LONG));
        add(everyone, EnumSet.of(CONTAINS_ADVERSARIAL), ASCII.create(ADVERSARIAL));
        add(backendsAndJdk, ON_SHORT_STRINGS, ASCII.create(SHORT));
        add(everyone, PLOTTED, MIXED.create(MEDIUM));
        add(everyone, EnumSet.of(REF_RANDOM), MIXED.create(SHORT));
    }

    private void addFull(List<Input> usersInputs) {
        add(everyone, allBut(), ASCII.create(LONG), TYPING.create(TYPING.defaultSize()));
        add(everyone, allBut(CONTAINS_ADVERSARIAL, CONTAINS_PERIODIC), MIXED.create(LONG));
        add(everyone, EnumSet.of(REF_RANDOM, DECODE_UTF8, FOOTPRINT), LATIN.create(LONG), CJK.create(LONG));
        Input[] shortOnes = {ASCII.create(SHORT), MIXED.create(SHORT)};
        add(everyone, ON_SHORT_STRINGS, shortOnes);
        add(everyone, EnumSet.of(HASH, DECODE_UTF8, FOOTPRINT, CONTROL_CONSTANT, CONTROL_LINEAR), shortOnes);
        add(everyone, PLOTTED, MIXED.create(MEDIUM), MIXED.create(1 << 16));
        usersInputs.forEach(input -> add(everyone, allBut(CONTAINS_ADVERSARIAL, CONTAINS_PERIODIC), input));
    }

    private void addForAdvice(Input input) {
        add(everyone, EnumSet.of(REF_RANDOM, EDIT_TRACE, FOOTPRINT), input);
        add(
                backendsAndJdk,
                EnumSet.of(SCAN, SLICE, INDEX, CONTAINS, DECODE_UTF8, EDIT_RANDOM, EDIT_TRACE_PERSISTENT),
                input);
        add(List.of(Peer.BIFURCAN.id()), EnumSet.of(EDIT_TRACE_PERSISTENT), input);
    }

    private void add(List<String> subjects, Set<Operation> operations, Input... inputs) {
        cases.addAll(Plan.cross(subjects, operations, List.of(inputs)));
    }

    private static Set<Operation> allBut(Operation... omitted) {
        Set<Operation> operations = EnumSet.allOf(Operation.class);
        Arrays.stream(omitted).forEach(operations::remove);
        return operations;
    }
}

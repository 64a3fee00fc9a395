package dev.srfistrings.costs.fork;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Cost;
import dev.srfistrings.api.Growth;
import dev.srfistrings.api.Operation;
import dev.srfistrings.api.Textual;
import dev.srfistrings.costs.findings.Finding;
import dev.srfistrings.costs.findings.Finding.OperationCost;
import dev.srfistrings.costs.fork.Setting.Use;
import dev.srfistrings.costs.fork.Shapes.Shape;
import dev.srfistrings.results.Verdict;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Measures each {@link Operation} on every shape and alphabet, and holds the worst against the declared bound. */
final class Operations {
    private static final int SMALLEST_SIZE = 1 << 10;
    /** Only for an operation that runs out of steps before it has shown a slope. */
    private static final int LEAST_SIZE = 1 << 6;

    private static final int LARGEST_SIZE = 1 << 20;

    /** A run is as long as this share of the text, so that work done once adds the same to the average at any size. */
    private static final int CHARS_PER_CALL = 8;

    /** Larger texts would tell no more of a linear operation whose calls take this many steps. */
    private static final long AMPLE_STEPS = 1 << 19;

    private static final int WARM_UP_CALLS = 16;

    /** These may leave behind an index or a position that would flatter the next operation. */
    private static final Set<Operation> READS = EnumSet.of(
            Operation.LENGTH,
            Operation.REF_RANDOM,
            Operation.REF_SEQUENTIAL,
            Operation.CURSOR_STEP,
            Operation.SLICE,
            Operation.LINE,
            Operation.OFFSET,
            Operation.CHAR_SEQUENCE);

    private static final int CHARS_PER_STEP_OF_AN_INDEX = 64;

    private final Backend backend;
    private final Shapes shapes;
    private final Probes probes;

    /** Building takes longer than probing, so operations share a text. It is empty if it was too slow to build. */
    private final Map<Specimen, Optional<Textual>> texts = new HashMap<>();

    Operations(Backend backend) {
        this.backend = backend;
        Doors doors = new Doors(backend);
        shapes = new Shapes(backend, doors);
        probes = new Probes(backend, doors);
    }

    List<Task> tasks() {
        return Arrays.stream(Operation.values()).map(this::task).toList();
    }

    private Task task(Operation operation) {
        Cost declared = backend.costs().getOrDefault(operation, Cost.always(Growth.LINEAR));
        Growth required = operation == Operation.LENGTH || operation == Operation.REF_RANDOM ? Growth.CONSTANT : null;
        OperationCost worst = blank(operation, false, required, declared.worst());
        OperationCost amortised = blank(operation, true, null, declared.amortised());
        return new Task(List.of(worst, amortised), () -> {
            Survey survey = survey(operation);
            return List.<Finding>of(survey.judge(worst), survey.judge(amortised));
        });
    }

    private static OperationCost blank(
            Operation operation, boolean amortised, @Nullable Growth required, Growth declared) {
        return new OperationCost(
                operation, amortised, required, declared, null, Verdict.INCONCLUSIVE, "", null, List.of());
    }

    private Survey survey(Operation operation) {
        Survey survey = new Survey();
        List<Alphabet> alphabets = operation == Operation.CONTAINS_ADVERSARIAL
                ? List.of(Alphabet.WIDE_RUN, Alphabet.ASCII_RUN, Alphabet.WIDE_PAIRS, Alphabet.ASCII_PAIRS)
                : operation == Operation.LINE || operation == Operation.STREAM
                        ? List.of(Alphabet.MIXED_LINES, Alphabet.ASCII_LINES)
                        : List.of(Alphabet.MIXED, Alphabet.ASCII);
        List<Setting> settings = Setting.of(operation);
        for (Setting setting : settings) {
            for (Alphabet alphabet : alphabets) {
                try {
                    climb(operation, setting, alphabet, survey);
                } catch (Meter.Uncountable e) {
                    survey.doubt(e.reason());
                } catch (Unbuildable e) {
                    survey.remark("no " + shapes.describe(setting.shape()) + " text could be built: " + e.getCause());
                } catch (Doors.Lacking lacking) {
                    if (setting.equals(settings.get(0))) {
                        throw lacking;
                    }
                }
                if (survey.cannotGetWorse()) {
                    return survey;
                }
            }
        }
        return survey;
    }

    /** Probes ever larger strings of one shape. */
    private void climb(Operation operation, Setting setting, Alphabet alphabet, Survey survey) {
        Shape shape = setting.shape();
        Curve worst = Curve.ofWorstCalls();
        Curve mean = Curve.ofAverages();
        for (OptionalInt next = OptionalInt.of(SMALLEST_SIZE);
                next.isPresent() && !isAmple(mean);
                next = mean.nextSize(LEAST_SIZE, LARGEST_SIZE)) {
            int size = next.getAsInt();
            Specimen specimen = new Specimen(shape, alphabet, size);
            Optional<Textual> text = shape.isMutable() ? build(specimen) : texts.computeIfAbsent(specimen, this::build);
            if (text.isEmpty()) {
                noteGap(specimen, survey);
                // Over the small sizes alone, an uneven tree can look like a root of n.
                if (shape == Shape.MUCH_MUTATED
                        && (!worst.hasGrowth() || worst.growth().compareTo(Growth.LINEAR) < 0)) {
                    return;
                }
                break;
            }
            try {
                if (size == SMALLEST_SIZE) {
                    warmUp(operation, setting.use(), specimen);
                }
                Run run =
                        Run.of(probe(operation, setting.use(), text.get(), specimen), size, calls(operation, specimen));
                worst.add(size, (double) run.worstSteps());
                mean.add(size, run.meanSteps());
                if (READS.contains(operation) && run.worstSteps() >= size / CHARS_PER_STEP_OF_AN_INDEX) {
                    texts.remove(specimen);
                }
            } catch (Meter.OverBudget e) {
                worst.addOverrun(size);
                mean.addOverrun(size);
                texts.remove(specimen);
            }
        }
        String use = setting.use() == Use.ALONE ? "" : ", " + setting.use().label;
        String label = shapes.describe(shape) + use + ", " + alphabet;
        worst.doubt().ifPresent(doubt -> survey.doubt(label + ": " + doubt));
        if (worst.hasGrowth()) {
            survey.add(label, shape.isMutable(), worst, mean);
        }
    }

    private void noteGap(Specimen specimen, Survey survey) {
        String gap = "the shape '" + shapes.describe(specimen.shape()) + "' took too many steps to build at "
                + Meter.spell(specimen.size()) + " characters";
        if (specimen.shape() == Shape.FRESH) {
            survey.doubt(gap);
        } else if (specimen.shape() != Shape.MUCH_MUTATED) {
            survey.remark(gap);
        }
    }

    private static boolean isAmple(Curve mean) {
        return mean.isSurelySuperlinear()
                || (mean.hasGrowth()
                        && !mean.mayLevelOff()
                        && mean.lastSteps() >= AMPLE_STEPS
                        && mean.growth().compareTo(Growth.LINEAR) >= 0);
    }

    /**
     * On a fresh text the appends more than double the string, so that even a roomy buffer has to grow. Drops go on to the
     * end, past every point at which a slice stops sharing.
     */
    private static int calls(Operation operation, Specimen specimen) {
        if (operation == Operation.DROP) {
            return specimen.size();
        }
        boolean outgrows = operation == Operation.APPEND_IN_PLACE && specimen.shape() == Shape.FRESH;
        return specimen.size() / CHARS_PER_CALL + (outgrows ? specimen.size() : 0);
    }

    /** Lets the backend fill its tables, on a text that is then thrown away. */
    private void warmUp(Operation operation, Use use, Specimen specimen) {
        Probe probe =
                probe(operation, use, shapes.build(specimen.shape(), specimen.alphabet(), specimen.size()), specimen);
        for (int call = 0; call < WARM_UP_CALLS; call++) {
            int number = call;
            Meter.limit(Meter.budget(specimen.size()), () -> probe.call(number).run());
        }
    }

    private Probe probe(Operation operation, Use use, Textual text, Specimen specimen) {
        return Meter.make(specimen.size(), () -> probes.of(operation, use, text, specimen.alphabet(), specimen.size()));
    }

    private Optional<Textual> build(Specimen specimen) {
        try {
            return Optional.of(shapes.build(specimen.shape(), specimen.alphabet(), specimen.size()));
        } catch (Meter.OverBudget tooSlow) {
            return Optional.empty();
        } catch (UnsupportedOperationException e) {
            throw specimen.shape() == Shape.FRESH ? e : new Unbuildable(e);
        }
    }

    private record Specimen(Shape shape, Alphabet alphabet, int size) {}

    /** Says that a shape needs a procedure that is not written yet. That one's row fails, and not every other too. */
    private static final class Unbuildable extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unbuildable(UnsupportedOperationException cause) {
            super(cause);
        }
    }
}

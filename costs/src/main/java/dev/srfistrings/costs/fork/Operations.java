package dev.srfistrings.costs.fork;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Cost;
import dev.srfistrings.api.Growth;
import dev.srfistrings.api.Operation;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.costs.Finding;
import dev.srfistrings.costs.Finding.OperationCost;
import dev.srfistrings.costs.Verdict;
import dev.srfistrings.costs.fork.Shapes.Shape;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Measures each {@link Operation} on every shape and alphabet, and holds the worst against the declared bound. */
final class Operations {
    private static final int SMALLEST_SIZE = 1 << 10;
    private static final int LARGEST_SIZE = 1 << 20;

    /** A run is as long as this share of the text, so that work done once adds the same to the average at any size. */
    private static final int CHARS_PER_CALL = 8;

    /** Larger texts would tell no more of a linear operation whose calls take this many steps. */
    private static final long AMPLE_STEPS = 1 << 19;

    private static final int WARM_UP_CALLS = 16;

    /** These may leave behind an index or a position that would flatter the next operation. */
    private static final Set<Operation> READS = EnumSet.of(
            Operation.LENGTH, Operation.REF_RANDOM, Operation.REF_SEQUENTIAL, Operation.CURSOR_STEP, Operation.SLICE);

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
                : List.of(Alphabet.MIXED, Alphabet.ASCII);
        for (Shape shape : Shape.values()) {
            if (shape == Shape.LIVE && operation != Operation.CURSOR_STEP) {
                continue;
            }
            for (Alphabet alphabet : alphabets) {
                try {
                    climb(operation, shape, alphabet, survey);
                } catch (Meter.Uncountable e) {
                    survey.doubt(e.reason());
                } catch (Unbuildable e) {
                    survey.remark("no " + shapes.describe(shape) + " text could be built: " + e.getCause());
                } catch (Doors.Lacking lacking) {
                    if (shape == Shape.FRESH) {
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

    /** Probes ever larger texts of one shape. */
    private void climb(Operation operation, Shape shape, Alphabet alphabet, Survey survey) {
        Curve worst = Curve.ofWorstCalls();
        Curve mean = Curve.ofAverages();
        for (int size = SMALLEST_SIZE; size <= LARGEST_SIZE && !isAmple(mean); size *= 4) {
            Specimen specimen = new Specimen(shape, alphabet, size);
            Optional<Textual> text = texts.computeIfAbsent(specimen, this::build);
            if (text.isEmpty()) {
                String gap = "a " + shapes.describe(shape) + " text of " + Meter.spell(size)
                        + " characters took too many steps to build";
                if (shape == Shape.FRESH) {
                    survey.doubt(gap);
                } else {
                    survey.remark(gap);
                }
                break;
            }
            try {
                if (size == SMALLEST_SIZE) {
                    warmUp(operation, specimen);
                }
                Run run = Run.of(probe(operation, text.get(), specimen), size, calls(operation, specimen));
                worst.add(size, (double) run.worstSteps());
                mean.add(size, run.meanSteps());
                if (READS.contains(operation) && run.worstSteps() >= size / CHARS_PER_STEP_OF_AN_INDEX) {
                    texts.remove(specimen);
                }
            } catch (Meter.OverBudget e) {
                worst.addOverrun(size, e);
                mean.addOverrun(size, e);
                texts.remove(specimen);
                break;
            }
        }
        if (worst.hasGrowth()) {
            survey.add(shapes.describe(shape) + ", " + alphabet, worst, mean);
        }
    }

    private static boolean isAmple(Curve mean) {
        return mean.hasGrowth()
                && mean.lastSteps() >= AMPLE_STEPS
                && mean.growth().compareTo(Growth.LINEAR) >= 0;
    }

    /** On a fresh text the appends more than double the string, so that even a roomy buffer has to grow. */
    private static int calls(Operation operation, Specimen specimen) {
        boolean outgrows = operation == Operation.APPEND_IN_PLACE && specimen.shape() == Shape.FRESH;
        return specimen.size() / CHARS_PER_CALL + (outgrows ? specimen.size() : 0);
    }

    /** Lets the backend fill its tables, on a text that is then thrown away. */
    private void warmUp(Operation operation, Specimen specimen) {
        Probe probe = probe(operation, shapes.build(specimen.shape(), specimen.alphabet(), specimen.size()), specimen);
        for (int call = 0; call < WARM_UP_CALLS; call++) {
            int number = call;
            Meter.limit(Meter.budget(specimen.size()), () -> probe.call(number).run());
        }
    }

    private Probe probe(Operation operation, Textual text, Specimen specimen) {
        int size = specimen.size();
        return Meter.make(
                size,
                () -> specimen.shape() == Shape.LIVE
                        ? probes.cursorStep(text, size)
                        : probes.of(operation, (Text) text, specimen.alphabet(), size));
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

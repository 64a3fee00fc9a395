package dev.srfistrings.conformance.rules;

import static dev.srfistrings.conformance.scheme.Data.form;

import dev.srfistrings.conformance.cases.Case;
import dev.srfistrings.conformance.cases.Reach;
import dev.srfistrings.conformance.generate.Shrinker;
import dev.srfistrings.conformance.model.Model;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.conformance.subject.Subject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sketches in their dressings, judged against the model. A wrong answer counts only if its premises hold, so that a
 * fault which plainer calls have too, or which is another procedure's, is reported once and by the right rule.
 */
final class Dressed implements Trial {
    private static final int SHRINKING_TRIES = 600;

    private final Edition edition;
    private final String procedure;
    private final BiFunction<Reach, Model, Stream<Task>> tasks;

    private Dressed(Edition edition, String procedure, BiFunction<Reach, Model, Stream<Task>> tasks) {
        this.edition = edition;
        this.procedure = procedure;
        this.tasks = tasks;
    }

    static Dressed of(Edition edition, String procedure, Function<Reach, Stream<Case>> cases) {
        return new Dressed(
                edition, procedure, (reach, model) -> cases.apply(reach).flatMap(source -> tasksOf(source, model)));
    }

    private static Stream<Task> tasksOf(Case source, Model model) {
        return Task.of(source, model)
                .map(Stream::of)
                .orElseGet(() -> source.dressing().pieces().flatMap(piece -> tasksOf(source.in(piece), model)));
    }

    @Override
    public Trial preparedFor(Reach reach) {
        List<Task> known = tasks.apply(reach, new Model(edition)).toList();
        return new Dressed(edition, procedure, (same, model) -> known.stream());
    }

    @Override
    public Optional<Finding> run(Subject subject, long seed, Watch watch) {
        Optional<Finding> missing =
                new Check(edition, form("if", procedure, true, false), List.of(true)).run(subject, watch);
        if (missing.isPresent()) {
            return missing;
        }
        Model model = new Model(edition);
        Tally tally = new Tally();
        Optional<Task.Result> failure = tasks.apply(Reach.of(subject), model)
                .map(task -> tally.count(task.run(model, subject, watch)))
                .filter(Task.Failed.class::isInstance)
                .findFirst();
        return failure.map(failed -> smallest((Task.Failed) failed, model, subject, watch))
                .or(tally::ifNoneWasRight);
    }

    private static final class Tally {
        private boolean anyWasRight;
        private @Nullable Finding firstBlocker;

        Task.Result count(Task.Result result) {
            anyWasRight |= result instanceof Task.Clear clear && clear.wasRight();
            if (result instanceof Task.Blocked blocked && firstBlocker == null) {
                firstBlocker = blocked.premise();
            }
            return result;
        }

        /** Nothing has then shown that the rule holds. */
        Optional<Finding> ifNoneWasRight() {
            if (anyWasRight) {
                return Optional.empty();
            }
            return Optional.of(Objects.requireNonNull(firstBlocker, "none of the cases could be judged")
                    .asObstacle());
        }
    }

    private static Finding smallest(Task.Failed first, Model model, Subject subject, Watch watch) {
        Finding[] smallest = {first.finding()};
        Predicate<Case> fails = candidate -> {
            Task.Result result = Task.of(candidate, model)
                    .map(task -> task.run(model, subject, watch))
                    .orElse(null);
            // A case that fell back on literals would be no smaller.
            if (result instanceof Task.Failed failed
                    && failed.source().equals(candidate)
                    && !failed.finding().isUnsupported()) {
                smallest[0] = failed.finding();
                return true;
            }
            return false;
        };
        if (!first.finding().isUnsupported() && subject.wantsSmallCalls()) {
            Shrinker.descend(first.source(), Case::simpler, fails, SHRINKING_TRIES);
        }
        return smallest[0];
    }
}

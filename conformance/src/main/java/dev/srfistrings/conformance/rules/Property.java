package dev.srfistrings.conformance.rules;

import dev.srfistrings.conformance.cases.Reach;
import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Draw;
import dev.srfistrings.conformance.generate.Shrinker;
import dev.srfistrings.conformance.model.Model;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.conformance.subject.Subject;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;

/**
 * Generated calls, judged against the model. A call of which the specs demand nothing is passed over.
 *
 * @param tries how many calls are judged
 * @param foreign whether the subject gets its strings from other implementations
 * @param fixed the calls that are made at every seed, after the generated ones
 */
public record Property(
        Edition edition,
        Function<Draw, Call> calls,
        Goal goal,
        int tries,
        boolean foreign,
        Supplier<Stream<Call>> fixed)
        implements Trial {
    /** Which calls count, and what they have to give. */
    public enum Goal {
        /** The model's value, or an error where one has to be signalled. */
        AGREE,
        /** As {@link #AGREE}, for one aspect of a result. A call whose value is wrong is for another rule to report. */
        ASPECT,
        /** The model's value, which is the same whatever choices an implementation makes. */
        LAW,
        /** An error, where "it is an error". */
        REFUSE
    }

    private static final int MOST_DRAWS_FOR_A_TRY = 40;
    private static final int LONG_CHARS = 500;
    private static final int LONG_DRAWS_FOR_ONE_TO_A_SCHEME = 5;

    public Property(Edition edition, Function<Draw, Call> calls, Goal goal, int tries, boolean foreign) {
        this(edition, calls, goal, tries, foreign, Stream::of);
    }

    Property withFixedCalls(Supplier<Stream<Call>> others) {
        return new Property(edition, calls, goal, tries, foreign, others);
    }

    @Override
    public Trial preparedFor(Reach reach) {
        List<Call> known = fixed.get().toList();
        return withFixedCalls(known::stream);
    }

    @Override
    public Optional<Finding> run(Subject subject, long seed, Watch watch) {
        List<Subject> subjects = foreign ? subject.withForeignStrings() : List.of(subject);
        Model model = new Model(edition);
        Random random = new Random(seed);
        int judged = 0;
        int wrongValues = 0;
        for (int drawn = 0; judged < tries && drawn < tries * MOST_DRAWS_FOR_A_TRY; drawn++) {
            Shrinkable<Draw> draw = Draw.next(random);
            if (!suits(draw.value(), subject)) {
                continue;
            }
            Call call = calls.apply(draw.value());
            Optional<Check> check = checkOf(call, model);
            if (check.isEmpty()) {
                continue;
            }
            Subject current = subjects.get(judged++ % subjects.size());
            Optional<Finding> finding = judge(call, check.get(), model, current, watch);
            if (finding.isPresent() && isForTheValueRule(finding.get(), call, model, current, watch)) {
                wrongValues++;
            } else if (finding.isPresent()) {
                return Optional.of(
                        smallest(fails -> Shrinker.shrink(draw, calls, fails), finding.get(), model, current, watch));
            }
        }
        if (judged < tries) {
            throw new IllegalStateException("only " + judged + " of the generated calls could be judged");
        }
        // If no value was ever right, nothing has shown that the rule holds.
        return wrongValues == tries
                ? new Property(edition, calls, Goal.AGREE, tries, foreign).run(subject, seed, watch)
                : runFixed(model, subjects.get(0), watch);
    }

    /** Long strings take most of a Scheme's time, and the rules on sizes give it those of each kind. */
    private static boolean suits(Draw draw, Subject subject) {
        return draw.size() <= subject.mostSize()
                && (subject.isJava() || draw.size() < LONG_CHARS || draw.noise() % LONG_DRAWS_FOR_ONE_TO_A_SCHEME == 0);
    }

    private Optional<Finding> runFixed(Model model, Subject subject, Watch watch) {
        return fixed.get()
                .flatMap(call -> checkOf(call, model)
                        .flatMap(check -> judge(call, check, model, subject, watch))
                        .filter(finding -> !isForTheValueRule(finding, call, model, subject, watch))
                        .map(finding -> smallest(fails -> Shrinker.shrink(call, fails), finding, model, subject, watch))
                        .stream())
                .findFirst();
    }

    private boolean isForTheValueRule(Finding finding, Call call, Model model, Subject subject, Watch watch) {
        return goal == Goal.ASPECT
                && !finding.isUnsupported()
                && checkOf(call.bare(), model)
                        .flatMap(bare -> bare.run(subject, watch))
                        .isPresent();
    }

    private Optional<Check> checkOf(Call call, Model model) {
        Object expression = call.expression();
        Model.Answer answer = model.answer(expression);
        boolean counts = switch (answer.demand()) {
            case VALUE, SIGNAL -> goal != Goal.REFUSE;
            case OPEN -> goal == Goal.LAW;
            case ERRONEOUS -> goal == Goal.REFUSE;
        };
        boolean raises = answer.demand() == Model.Demand.SIGNAL || answer.demand() == Model.Demand.ERRONEOUS;
        return counts
                ? Optional.of(new Check(edition, expression, raises ? List.of() : List.of(answer.datum())))
                : Optional.empty();
    }

    /** If an argument's builder is wrong or missing, that is for its own rules to report; the call gets plain ones. */
    private Optional<Finding> judge(Call call, Check check, Model model, Subject subject, Watch watch) {
        Optional<Finding> finding = check.run(subject, watch);
        boolean isOfABuilder = finding.isPresent()
                && (finding.get().isUnsupported()
                        ? finding.get().lacksAName()
                        : hasWrongIngredients(call, model, subject, watch));
        return isOfABuilder
                ? checkOf(call.withFreshStrings(), model).flatMap(plain -> plain.run(subject, watch))
                : finding;
    }

    private boolean hasWrongIngredients(Call call, Model model, Subject subject, Watch watch) {
        Object ingredients = call.ingredients();
        return new Check(edition, ingredients, List.of(model.answer(ingredients).datum()))
                .run(subject, watch)
                .isPresent();
    }

    private Finding smallest(
            Consumer<Predicate<Call>> shrinking, Finding first, Model model, Subject subject, Watch watch) {
        if (first.isUnsupported() || !subject.wantsSmallCalls()) {
            return first;
        }
        Finding[] smallest = {first};
        shrinking.accept(call -> {
            Optional<Finding> finding = checkOf(call, model)
                    .flatMap(check -> judge(call, check, model, subject, watch))
                    .filter(found -> !found.isUnsupported())
                    .filter(found -> !isForTheValueRule(found, call, model, subject, watch));
            finding.ifPresent(found -> smallest[0] = found);
            return finding.isPresent();
        });
        return smallest[0];
    }
}

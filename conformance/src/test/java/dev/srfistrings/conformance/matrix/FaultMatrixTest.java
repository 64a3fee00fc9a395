package dev.srfistrings.conformance.matrix;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.SoundBackend;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.cases.Reach;
import dev.srfistrings.conformance.model.Model;
import dev.srfistrings.conformance.rules.Catalog;
import dev.srfistrings.conformance.rules.Judge;
import dev.srfistrings.conformance.rules.Trial;
import dev.srfistrings.conformance.rules.Watch;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.conformance.subject.JavaSubject;
import dev.srfistrings.conformance.subject.Outcome;
import dev.srfistrings.conformance.subject.Subject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Plants each operator's fault in each procedure that it suits, and demands that a rule of that procedure fails. By
 * default it takes a seeded sample of the procedures, and with the profile {@code matrix} all, at three seeds.
 */
class FaultMatrixTest {
    private static final boolean IS_WHOLE = Boolean.getBoolean("matrix.whole");
    private static final List<Long> SEEDS = IS_WHOLE ? List.of(Tck.DEFAULT_SEED, 1L, 2L) : List.of(Tck.DEFAULT_SEED);
    private static final int SAMPLED_PROCEDURES = 40;
    private static final Reach REACH = new Reach(Integer.MAX_VALUE, true);

    record Mutant(Target target, Operator operator, int slot) {
        Subject subject() {
            Subject faulty =
                    new JavaSubject(SoundBackend.INSTANCE, List.of(), Model::proceduresOf, (edition, procedures) -> {
                        if (edition == target.edition()) {
                            procedures.compute(
                                    target.entry().identifier(),
                                    (name, sound) -> operator.planting().plant(sound, target, slot));
                        }
                        return procedures;
                    });
            return new Subject() {
                @Override
                public Outcome evaluate(Edition edition, Object expression) {
                    return faulty.evaluate(edition, expression);
                }

                @Override
                public boolean isJava() {
                    return true;
                }

                @Override
                public boolean wantsSmallCalls() {
                    return false;
                }
            };
        }

        @Override
        public String toString() {
            return operator.name()
                    + (slot == Operator.WHOLE
                            ? ""
                            : " (" + target.parameter(slot).getName() + ")");
        }
    }

    static List<Mutant> mutantsOf(Target target) {
        return Operator.all().stream()
                .flatMap(operator ->
                        operator.places().apply(target).mapToObj(slot -> new Mutant(target, operator, slot)))
                .toList();
    }

    @TestFactory
    @Tag("slow")
    Stream<DynamicTest> everyMutantIsCaught() {
        List<Target> targets = new ArrayList<>(Target.all());
        Collections.shuffle(targets, new Random(Tck.DEFAULT_SEED));
        return targets.stream()
                .limit(IS_WHOLE ? targets.size() : SAMPLED_PROCEDURES)
                .map(target -> dynamicTest(
                        target.toString(), () -> assertEquals(List.of(), survivorsOf(target), target.toString())));
    }

    static List<String> survivorsOf(Target target) {
        Map<Rule, Trial> trials = new LinkedHashMap<>();
        Catalog.all().forEach((rule, trial) -> {
            boolean isOwn = rule.library().equals(target.edition().library().name())
                    && rule.procedure().equals(target.entry().name());
            if (isOwn && rule.strength() != Rule.Strength.STRICT) {
                trials.put(rule, trial.preparedFor(REACH));
            }
        });
        return SEEDS.stream()
                .flatMap(seed -> mutantsOf(target).stream()
                        .filter(mutant -> !isCaught(mutant, trials, seed))
                        .map(mutant -> mutant + " at seed " + seed))
                .toList();
    }

    private static boolean isCaught(Mutant mutant, Map<Rule, Trial> trials, long seed) {
        Subject subject = mutant.subject();
        return trials.keySet().stream()
                .sorted(Comparator.comparing(
                        rule -> !rule.id().endsWith("." + mutant.operator().likelyRule())))
                .anyMatch(rule -> Watch.run(trials.get(rule), subject, Judge.seedOf(rule, seed), Duration.ofMinutes(1))
                        .filter(finding -> !(finding.outcome() instanceof Outcome.Unsupported))
                        .isPresent());
    }

    @Test
    void theManualGivesItsSize() throws IOException {
        long mutants = Target.all().stream()
                .mapToLong(target -> mutantsOf(target).size())
                .sum();
        String size = String.format(
                Locale.ROOT,
                "%d fault operators make %,d mutants of the %d procedures",
                Operator.all().size(),
                mutants,
                Target.all().size());

        assertTrue(
                Files.readString(Path.of("..", "docs", "stress-testing.md"))
                        .replace('\n', ' ')
                        .contains(size),
                size);
    }

    @Test
    void everyOperatorSuitsSomeProcedure() {
        Set<String> used = Target.all().stream()
                .flatMap(target -> mutantsOf(target).stream())
                .map(mutant -> mutant.operator().name())
                .collect(toSet());

        assertEquals(Operator.all().stream().map(Operator::name).collect(toSet()), used);
    }
}

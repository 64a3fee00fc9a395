package dev.srfistrings.costs.fork;

import static java.util.Comparator.comparing;

import dev.srfistrings.api.Growth;
import dev.srfistrings.costs.findings.Finding.OperationCost;
import dev.srfistrings.results.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The curves of one operation on all the shapes, and the verdict that follows from them. */
final class Survey {
    private final List<Reading> worstCalls = new ArrayList<>();
    private final List<Reading> averages = new ArrayList<>();
    private @Nullable String doubt;
    private String remark = "";

    void add(String shape, boolean isMutable, Curve worst, Curve mean) {
        Growth worstGrowth = worst.growth();
        Growth meanGrowth = mean.growth();
        worstCalls.add(new Reading(shape, isMutable, worst, worstGrowth));
        // The worst call bounds the average, however that wobbles.
        averages.add(
                new Reading(shape, isMutable, mean, meanGrowth.compareTo(worstGrowth) > 0 ? worstGrowth : meanGrowth));
    }

    /** Notes why the true growth may be worse than the curves show. */
    void doubt(String reason) {
        doubt = Objects.requireNonNullElse(doubt, reason);
    }

    /** Notes a gap that the reader should know of. */
    void remark(String gap) {
        remark = "; " + gap;
    }

    boolean cannotGetWorse() {
        return averages.stream().anyMatch(reading -> reading.growth() == Growth.SUPERLINEAR);
    }

    /** Fills in a finding from the worst shape. A doubt cannot excuse what was counted. */
    OperationCost judge(OperationCost blank) {
        Reading worst = (blank.amortised() ? averages : worstCalls)
                .stream()
                        .max(comparing(Reading::growth)
                                .thenComparing(Reading::isMutable, Comparator.reverseOrder())
                                .thenComparingDouble(Reading::stepsPerChar))
                        .orElse(null);
        boolean exceeds = worst != null && worst.growth().compareTo(blank.declared()) > 0;
        if (worst == null || (doubt != null && !exceeds)) {
            return blank.unmeasured(Verdict.INCONCLUSIVE, Objects.requireNonNullElse(doubt, "nothing was counted"));
        }
        // The SRFIs require nothing of a mutable string.
        boolean isOnlyMutableSlow = worst.growth() != Growth.CONSTANT
                && worstCalls.stream().allMatch(reading -> reading.isMutable() || reading.growth() == Growth.CONSTANT);
        return new OperationCost(
                blank.operation(),
                blank.amortised(),
                isOnlyMutableSlow ? null : blank.required(),
                blank.declared(),
                worst.growth(),
                exceeds ? Verdict.EXCEEDS : Verdict.HOLDS,
                worst.curve().evidence() + remark,
                worst.shape(),
                worst.curve().counts());
    }

    private record Reading(String shape, boolean isMutable, Curve curve, Growth growth) {
        /** Curves may end at different sizes. */
        double stepsPerChar() {
            return curve.lastSteps() / curve.lastSize();
        }
    }
}

package dev.srfistrings.bridge.costs;

import dev.srfistrings.api.Growth;
import dev.srfistrings.bridge.process.Launcher;
import dev.srfistrings.results.Calls;
import dev.srfistrings.results.CostResult;
import dev.srfistrings.results.Verdict;
import dev.srfistrings.results.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Judges one library's operations, each on every alphabet. */
record OperationJudge(String scheme, Launcher library, Scale scale) {
    private static final double SHARES_BELOW = 0.2;

    private record Reading(Alphabet alphabet, @Nullable Growth growth, List<CostResult.Count> points, String evidence) {
        @Override
        public String toString() {
            return alphabet.label + ": " + (growth == null ? "unclear" : Words.of(growth)) + " (" + evidence + ")";
        }
    }

    /** Returns nothing if the Scheme lacks the operation. */
    Optional<CostResult> judge(Catalog.Operation operation) {
        List<Reading> readings = new ArrayList<>();
        for (Alphabet alphabet : Alphabet.values()) {
            try {
                readings.add(read(operation, alphabet));
            } catch (Unmeasured failure) {
                if (failure.isLacking) {
                    return Optional.empty();
                }
                readings.add(new Reading(alphabet, null, List.of(), String.valueOf(failure.getMessage())));
            }
        }
        Reading worst = readings.stream().max(bestFirst(operation.bound())).orElseThrow();
        Growth growth = worst.growth();
        Verdict verdict = growth == null
                ? Verdict.INCONCLUSIVE
                : growth.compareTo(operation.bound()) > 0 ? Verdict.EXCEEDS : Verdict.HOLDS;
        return Optional.of(new CostResult(
                scheme,
                operation.name(),
                Calls.AMORTISED,
                operation.bound() == Growth.CONSTANT ? Growth.CONSTANT : null,
                operation.bound(),
                growth,
                verdict,
                readings.stream().map(Reading::toString).collect(Collectors.joining("; ")),
                worst.alphabet().label,
                worst.points(),
                operation.library(),
                scale.meter(),
                null));
    }

    /** A doubt about one alphabet outweighs the other's class, unless that is beyond the bound. */
    private static Comparator<Reading> bestFirst(Growth bound) {
        return Comparator.comparing((Reading reading) -> Objects.requireNonNullElse(reading.growth(), bound))
                .thenComparing(reading -> reading.growth() == null);
    }

    private Reading read(Catalog.Operation operation, Alphabet alphabet) throws Unmeasured {
        Curve curve = Climb.of(scale, size -> operation.calls().fill(library, alphabet, size), any -> false);
        String sharing = operation.name().equals("slice") ? sharing(operation, alphabet, curve.largest()) : "";
        return new Reading(alphabet, curve.growth().orElse(null), curve.points(), curve.evidence() + sharing);
    }

    private String sharing(Catalog.Operation slice, Alphabet alphabet, CostResult.Count largest) {
        try {
            Scale.Load copy = scale.load(0, Catalog.copy(slice.library()).fill(library, alphabet, largest.size()));
            copy.weigh();
            double share = largest.steps() / copy.cost();
            return String.format(
                    Locale.ROOT, ", or %.2f of a copy%s", share, share < SHARES_BELOW ? ", so it shares storage" : "");
        } catch (Unmeasured noCopy) {
            return "";
        }
    }
}

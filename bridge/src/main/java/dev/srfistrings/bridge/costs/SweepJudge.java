package dev.srfistrings.bridge.costs;

import dev.srfistrings.api.Growth;
import dev.srfistrings.bridge.process.Launcher;
import dev.srfistrings.inventory.Entry;
import dev.srfistrings.results.SweepResult;
import dev.srfistrings.results.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds each procedure of one library against linear growth, on mixed text. */
record SweepJudge(String scheme, Launcher library, Scale scale) {
    private static final List<Verdict> BEST_FIRST = List.of(Verdict.HOLDS, Verdict.INCONCLUSIVE, Verdict.EXCEEDS);

    /** Returns nothing if the Scheme lacks the procedure, or it takes nothing that can grow. */
    Optional<SweepResult> judge(Entry entry) {
        return SweepCalls.of(entry).stream()
                .flatMap(calls -> judge(entry, calls).stream())
                .max(Comparator.comparingInt(row -> BEST_FIRST.indexOf(row.verdict())));
    }

    private Optional<SweepResult> judge(Entry entry, Template calls) {
        try {
            Curve curve = Climb.of(scale, size -> calls.fill(library, Alphabet.MIXED, size), Curve::isAtMostLinear);
            if (curve.isAtMostLinear()) {
                return Optional.of(row(entry, Growth.LINEAR, Verdict.HOLDS, curve.evidence()));
            }
            return Optional.of(
                    curve.growth().equals(Optional.of(Growth.SUPERLINEAR))
                            ? row(entry, Growth.SUPERLINEAR, Verdict.EXCEEDS, curve.evidence())
                            : row(entry, null, Verdict.INCONCLUSIVE, curve.evidence()));
        } catch (Unmeasured failure) {
            return Optional.of(row(entry, null, Verdict.INCONCLUSIVE, String.valueOf(failure.getMessage())))
                    .filter(row -> !failure.isLacking);
        }
    }

    private SweepResult row(Entry entry, @Nullable Growth measured, Verdict verdict, String reason) {
        return new SweepResult(
                scheme,
                library.edition().library().name(),
                entry.name(),
                measured,
                verdict,
                reason,
                scale.meter(),
                null);
    }
}

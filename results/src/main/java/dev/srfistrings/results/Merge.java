package dev.srfistrings.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Joins the results of several runs, and records which run each row came from. */
public final class Merge {
    private Merge() {}

    /**
     * Merges in order. Times depend on the machine, so those of every run are kept apart. Verdicts do not, so where
     * two runs judged the same rule or cost, the later one stands.
     */
    public static Results of(List<Results> files) {
        List<Results> parts = files.stream().distinct().toList();
        if (parts.size() == 1) {
            return parts.get(0);
        }
        List<Environment> runs =
                parts.stream().flatMap(part -> part.environments().stream()).toList();
        Map<String, Subject> subjects = new LinkedHashMap<>();
        parts.forEach(part -> part.subjects().forEach(subject -> subjects.put(subject.name(), subject)));
        Map<List<String>, Origins> origins = new LinkedHashMap<>();
        parts.forEach(part -> part.origins().forEach(row -> origins.put(List.of(row.backend(), row.library()), row)));
        Map<String, Scheme> schemes = new LinkedHashMap<>();
        parts.forEach(part -> part.schemes().forEach(scheme -> schemes.merge(scheme.name(), scheme, Merge::later)));
        return new Results(
                runs.get(runs.size() - 1),
                List.copyOf(latest(numbered(parts, Results::conformance)).values()),
                List.copyOf(latest(numbered(parts, Results::costs)).values()),
                numbered(parts, Results::benchmarks),
                numbered(parts, Results::footprints),
                numbered(parts, Results::notTimed),
                List.copyOf(subjects.values()),
                List.copyOf(latest(numbered(parts, Results::sweep)).values()),
                List.copyOf(latest(numbered(parts, Results::storage)).values()),
                List.copyOf(origins.values()),
                List.copyOf(schemes.values()),
                runs);
    }

    /** A run of the rules alone has no times, and must not wipe out those of the same version. */
    private static Scheme later(Scheme earlier, Scheme later) {
        return later.times().isEmpty() && later.title().equals(earlier.title())
                ? later.withTimes(earlier.times())
                : later;
    }

    /** Returns the last row of each key, in the order in which the keys first appear. */
    public static <R extends Row<R>> Map<List<?>, R> latest(List<R> rows) {
        Map<List<?>, R> byKey = new LinkedHashMap<>();
        rows.forEach(row -> byKey.put(row.key(), row));
        return byKey;
    }

    private static <R extends Row<R>> List<R> numbered(List<Results> parts, Function<Results, List<R>> rowsOf) {
        List<R> rows = new ArrayList<>();
        int earlierRuns = 0;
        for (Results part : parts) {
            for (R row : rowsOf.apply(part)) {
                rows.add(row.inRun(earlierRuns + part.runOf(row)));
            }
            earlierRuns += part.environments().size();
        }
        return rows;
    }
}

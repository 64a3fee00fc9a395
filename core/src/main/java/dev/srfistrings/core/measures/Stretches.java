package dev.srfistrings.core.measures;

import dev.srfistrings.api.Metric;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;

/** Measures a stretch of any storage, run by run. */
final class Stretches {
    private Stretches() {}

    static int measure(Metric metric, Storage storage, int start, int end) {
        boolean isAfterCr = isAfterCr(metric, storage, start);
        int amount = 0;
        for (int index = start; index < end; ) {
            Run run = storage.run(index, end);
            amount += RunMeasures.measure(metric, run, isAfterCr);
            isAfterCr = RunMeasures.endsInCr(run);
            index += run.length();
        }
        return amount;
    }

    /** Returns the last position up to {@code end} that has at most {@code amount} between {@code start} and itself. */
    static int locate(Metric metric, Storage storage, int start, int end, int amount) {
        boolean isAfterCr = isAfterCr(metric, storage, start);
        int left = amount;
        for (int index = start; index < end; ) {
            Run run = storage.run(index, end);
            int passed = RunMeasures.locate(metric, run, isAfterCr, left);
            index += passed;
            if (passed < run.length()) {
                return index;
            }
            left -= RunMeasures.measure(metric, run, isAfterCr);
            isAfterCr = RunMeasures.endsInCr(run);
        }
        return end;
    }

    private static boolean isAfterCr(Metric metric, Storage storage, int index) {
        return metric == Metric.LINE_ENDS && index > 0 && storage.at(index - 1) == '\r';
    }
}

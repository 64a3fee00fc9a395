package dev.srfistrings.costs.fork;

import dev.srfistrings.costs.findings.Finding;
import dev.srfistrings.results.Verdict;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * One measurement.
 *
 * @param blanks the findings that it fills in
 */
record Task(List<Finding> blanks, Callable<List<Finding>> measurement) {
    /** Returns the findings, which are none if the backend does not supply what they are about. */
    List<Finding> run() {
        try {
            return measurement.call();
        } catch (Doors.Lacking lacking) {
            return List.of();
        } catch (Meter.Uncountable e) {
            return unmeasured(Verdict.INCONCLUSIVE, e.reason());
        } catch (Meter.OverBudget e) {
            return unmeasured(Verdict.INCONCLUSIVE, "it " + e.getMessage());
        } catch (Throwable thrown) {
            return unmeasured(Verdict.FAILED, "it threw " + thrown + origin(thrown));
        }
    }

    private List<Finding> unmeasured(Verdict verdict, String reason) {
        return blanks.stream().map(blank -> blank.unmeasured(verdict, reason)).toList();
    }

    private static String origin(Throwable thrown) {
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (frame.getModuleName() == null) {
                return " at " + frame;
            }
        }
        return "";
    }
}

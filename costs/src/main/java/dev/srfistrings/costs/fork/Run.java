package dev.srfistrings.costs.fork;

/**
 * What a run of calls on one value took.
 *
 * @param worstSteps the steps of the costliest call
 * @param meanSteps the average, with the first call in it
 */
record Run(long worstSteps, double meanSteps) {
    /** The first calls may copy, widen or index the value once, so they do not count towards ending the run. */
    private static final int OPENING_CALLS = 4;

    private static final long STEPS_PER_CALL = 512;
    private static final long LEAST_STEPS_OF_A_SCAN = 8192;
    private static final int CHARS_PER_STEP_OF_A_SCAN = 4;
    private static final int MOST_SCANS_IN_A_ROW = 4;

    /**
     * Makes so many calls and averages them, then goes on to the end of a lap to look for a worse one. The run ends
     * early if the calls prove dear.
     *
     * @throws Meter.OverBudget if one call does not end
     */
    static Run of(Probe probe, int size, int averagedCalls) {
        int calls = Math.max(averagedCalls, Scatter.LAP_CALLS);
        long callBudget = Meter.budget(size);
        long scanSteps = Math.max(LEAST_STEPS_OF_A_SCAN, size / CHARS_PER_STEP_OF_A_SCAN);
        long stepsLeft = STEPS_PER_CALL * calls;
        long worstSteps = 0;
        long averagedSteps = 0;
        int scansInARow = 0;
        int made = 0;
        Runnable[] next = new Runnable[1];
        while (made < calls && stepsLeft > 0 && scansInARow < MOST_SCANS_IN_A_ROW) {
            int number = made++;
            long preparingSteps = Meter.limit(callBudget, () -> next[0] = probe.call(number));
            long steps = Meter.count(callBudget, next[0]);
            worstSteps = Math.max(worstSteps, steps);
            averagedSteps += number < averagedCalls ? steps : 0;
            stepsLeft -= number < OPENING_CALLS ? 0 : steps + (probe.isInterleaved() ? preparingSteps : 0);
            scansInARow = steps >= scanSteps ? scansInARow + 1 : 0;
        }
        return new Run(worstSteps, (double) averagedSteps / Math.min(made, averagedCalls));
    }
}

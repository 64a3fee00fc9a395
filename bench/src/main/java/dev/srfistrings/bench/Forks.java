package dev.srfistrings.bench;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.srfistrings.bench.fork.Job;
import dev.srfistrings.bench.fork.Mailbox;
import dev.srfistrings.bench.plan.Case;
import dev.srfistrings.bench.plan.Outcome;
import dev.srfistrings.bench.plan.Outcome.Cause;
import dev.srfistrings.bench.plan.Outcome.Refused;
import dev.srfistrings.bench.plan.Pace;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** Has cases run in a fork. One that hangs or kills its JVM costs only itself: the rest get a new fork. */
final class Forks {
    private static final int POLL_MILLIS = 15;

    /** Ctrl-C reaches the fork too, and may end it a moment before this JVM begins to shut down. */
    private static final int SIGNAL_GRACE_MILLIS = 300;

    /** The time limit grows by its own length for each this many characters. */
    private static final int CHARACTERS_PER_TIME_LIMIT = 8_000_000;

    private final Workshop workshop;
    private final ForkOptions options;
    private final Pace pace;
    private final Harness.Listener listener;

    /** The subjects that hung or died while they were being used broadly. One bad operation must not cost them all the others. */
    private final Set<String> sparedPractice = new HashSet<>();

    Forks(Workshop workshop, ForkOptions options, Pace pace, Harness.Listener listener) {
        this.workshop = workshop;
        this.options = options;
        this.pace = pace;
        this.listener = listener;
    }

    /** Takes either the timings of one subject, or the weighings of any. */
    void run(List<Case> cases, BiConsumer<Case, Outcome> receiver) throws IOException, InterruptedException {
        for (int done = 0; done < cases.size(); ) {
            List<Case> left = List.copyOf(cases.subList(done, cases.size()));
            boolean practises = !Harness.isWeighing(left.get(0))
                    && !sparedPractice.contains(left.get(0).subject());
            done += runOneFork(new Job(left, pace, practises, options.mixesBackends(), options.profilers()), receiver);
        }
    }

    /** Returns how many of the job's cases have an outcome. */
    private int runOneFork(Job job, BiConsumer<Case, Outcome> receiver) throws IOException, InterruptedException {
        Mailbox mailbox = workshop.mailbox();
        List<Case> cases = job.cases();
        Process fork = workshop.start(job, options.command(mailbox.folder(), cases));
        if (job.practises()) {
            if (!await(fork, Mailbox.PRACTISED, pace.timeLimitSeconds())) {
                giveUp(fork, cases.size(), pace.timeLimitSeconds());
                sparedPractice.add(cases.get(0).subject());
                return 0;
            }
            mailbox.take(Mailbox.PRACTISED, Boolean.class);
        }
        for (int index = 0; index < cases.size(); index++) {
            Case work = cases.get(index);
            listener.started(work);
            String name = Mailbox.outcome(index);
            long limitSeconds = pace.timeLimitSeconds() * (1L + work.input().size() / CHARACTERS_PER_TIME_LIMIT);
            if (!await(fork, name, limitSeconds)) {
                receiver.accept(work, giveUp(fork, cases.size(), limitSeconds));
                return index + 1;
            }
            receiver.accept(work, mailbox.take(name, Outcome.class));
        }
        fork.waitFor(pace.timeLimitSeconds(), SECONDS); // A profiler writes its file as the JVM ends.
        listener.forkPrinted(workshop.stop(cases.size()));
        return cases.size();
    }

    private boolean await(Process fork, String name, long limitSeconds) throws InterruptedException {
        long startNanos = System.nanoTime();
        while (!workshop.mailbox().has(name)) {
            if (fork.waitFor(POLL_MILLIS, MILLISECONDS)
                    || System.nanoTime() - startNanos > SECONDS.toNanos(limitSeconds)) {
                return workshop.mailbox().has(name);
            }
        }
        return true;
    }

    private Refused giveUp(Process fork, int cases, long limitSeconds) throws IOException, InterruptedException {
        boolean hasDied = !fork.isAlive();
        if (hasDied) {
            Thread.sleep(SIGNAL_GRACE_MILLIS);
        }
        String printed = workshop.stop(cases);
        workshop.holdIfAbandoned();
        if (hasDied && workshop.mailbox().has(Mailbox.JOB)) {
            throw new Harness.ForkRefused(gist(printed));
        }
        listener.forkPrinted(printed);
        return hasDied
                ? new Refused(Cause.THROWS, "its JVM ended with exit code " + fork.exitValue() + ": " + gist(printed))
                : new Refused(Cause.TOO_SLOW, "too slow: not done after " + limitSeconds + " s");
    }

    private static String gist(String printed) {
        List<String> lines = printed.lines()
                .map(line -> line.replaceFirst("^#", "").strip())
                .filter(line -> !line.isEmpty() && !line.startsWith("WARNING"))
                .limit(2)
                .toList();
        return lines.isEmpty() ? "it printed nothing" : String.join("; ", lines);
    }
}

package dev.srfistrings.bench.fork;

import dev.srfistrings.api.Backend;
import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.plan.Case;
import dev.srfistrings.bench.plan.Operation;
import dev.srfistrings.bench.plan.Outcome;
import dev.srfistrings.bench.subjects.Subject;
import dev.srfistrings.bench.subjects.Subjects;
import dev.srfistrings.bench.workloads.Footprints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.concurrent.locks.LockSupport;
import org.openjdk.jmh.runner.RunnerException;

/** The main class of a fork. Its one argument is the folder of the {@link Mailbox}. */
public final class Worker {
    private static final long WATCH_NANOS = 500_000_000;

    private Worker() {}

    public static void main(String[] args) throws IOException {
        // A harness that is killed outright cannot end its fork.
        ProcessHandle.current().parent().ifPresent(Worker::endWith);
        Mailbox mailbox = new Mailbox(Path.of(args[0]));
        Job job = mailbox.take(Mailbox.JOB, Job.class);
        if (job.practises()) {
            practise(job);
            mailbox.put(Mailbox.PRACTISED, true);
        }
        for (int index = 0; index < job.cases().size(); index++) {
            Case work = job.cases().get(index);
            Outcome outcome = Refusals.guard(() -> measure(work, job, mailbox));
            mailbox.put(Mailbox.outcome(index), outcome);
        }
        System.exit(0); // A subject may have started threads.
    }

    private static void practise(Job job) {
        Case longest = Collections.max(
                job.cases(),
                Comparator.comparing((Case work) -> work.input() instanceof TextInput)
                        .thenComparingInt(work -> work.input().size()));
        if (job.mixesBackends()) {
            Backend.all().forEach(backend -> Practice.run(backend.name(), longest.input()));
        }
        Practice.run(longest.subject(), longest.input());
    }

    private static Outcome measure(Case work, Job job, Mailbox mailbox) throws IOException, RunnerException {
        if (work.operation() == Operation.FOOTPRINT) {
            Subject<?> subject = Subjects.of(work);
            TextInput input = (TextInput) work.input();
            return new Outcome.Weighed(
                    Footprints.bytesPerCodePoint(subject, input), Footprints.wordsBytesPerCodePoint(subject, input));
        }
        return new Stopwatch(work, job, mailbox).time(new Trial(work, job.pace(), job.mixesBackends()).prepare());
    }

    private static void endWith(ProcessHandle parent) {
        Thread watcher = new Thread(() -> {
            while (parent.isAlive()) {
                LockSupport.parkNanos(WATCH_NANOS);
            }
            Runtime.getRuntime().halt(1);
        });
        watcher.setDaemon(true);
        watcher.start();
    }
}

package dev.srfistrings.bench.fork;

import dev.srfistrings.bench.Case;
import dev.srfistrings.bench.Outcome;
import dev.srfistrings.bench.subjects.Subjects;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;

/** The main class of a fork. Its one argument is the folder of the {@link Mailbox}. */
public final class Worker {
    private static final long WATCH_NANOS = 500_000_000;

    private Worker() {}

    public static void main(String[] args) throws IOException {
        // A harness that is killed outright cannot end its fork.
        ProcessHandle.current().parent().ifPresent(Worker::endWith);
        Mailbox mailbox = new Mailbox(Path.of(args[0]));
        Job job = mailbox.take(Mailbox.JOB, Job.class);
        for (int index = 0; index < job.cases().size(); index++) {
            Case work = job.cases().get(index);
            Outcome outcome = Refusals.guard(() -> new Trial(work, Subjects.of(work), job, mailbox).run());
            mailbox.put(Mailbox.outcome(index), outcome);
        }
        System.exit(0); // A subject may have started threads.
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

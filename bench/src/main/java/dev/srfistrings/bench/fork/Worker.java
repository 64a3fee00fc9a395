package dev.srfistrings.bench.fork;

import dev.srfistrings.bench.Case;
import dev.srfistrings.bench.Outcome;
import dev.srfistrings.bench.subjects.Subjects;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** The main class of a fork. Its one argument is the folder of the {@link Mailbox}. */
public final class Worker {
    private Worker() {}

    public static void main(String[] args) throws IOException {
        endWithParent();
        Mailbox mailbox = new Mailbox(Path.of(args[0]));
        Job job = mailbox.take(Mailbox.JOB, Job.class);
        for (int index = 0; index < job.cases().size(); index++) {
            Case work = job.cases().get(index);
            Outcome outcome = Refusals.guard(() -> new Trial(work, Subjects.of(work), job, mailbox).run());
            mailbox.put(Mailbox.outcome(index), outcome);
        }
        System.exit(0); // A subject may have started threads.
    }

    /** The harness never writes to standard input, so it ends only when the harness has gone, however abruptly. */
    private static void endWithParent() {
        Thread watcher = new Thread(() -> {
            try {
                System.in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                System.err.println("lost the harness: " + e);
            }
            Runtime.getRuntime().halt(1);
        });
        watcher.setDaemon(true);
        watcher.start();
    }
}

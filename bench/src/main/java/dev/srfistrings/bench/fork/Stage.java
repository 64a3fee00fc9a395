package dev.srfistrings.bench.fork;

import dev.srfistrings.bench.plan.Case;
import dev.srfistrings.bench.plan.Pace;
import dev.srfistrings.bench.workloads.Workload;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a JMH benchmark runs in one invocation: so many rounds of a loop that is checked and warm. */
public record Stage(Workload.Loop loop, int rounds) {
    /** Names the mailbox of the fork that had JMH start this JVM for a profiler. */
    static final String MAILBOX_PROPERTY = "srfistrings.bench.mailbox";

    static final String ORDER = "order";

    /** Set while a {@link Stopwatch} has JMH time a workload in this JVM. */
    static volatile @Nullable Stage ready;

    /** What a JVM of JMH's own is to set up. */
    record Order(Case work, int rounds) implements Serializable {}

    /**
     * Returns the stage that the harness wants timed. If JMH was started by its user, it sets one up for the case that the
     * parameters name, with a round for each operation of an invocation.
     */
    public static Stage of(Supplier<Case> named, int operationsPerInvocation) throws IOException {
        Stage staged = ready;
        if (staged != null) {
            return staged;
        }
        String folder = System.getProperty(MAILBOX_PROPERTY);
        Order order = folder == null
                ? new Order(named.get(), operationsPerInvocation)
                : new Mailbox(Path.of(folder)).take(ORDER, Order.class);
        Case work = order.work();
        if (!work.isPossible()) {
            throw new UnsupportedOperationException(
                    work.subject() + " lacks " + work.operation().id());
        }
        Practice.run(work.subject(), work.input());
        Drill drill = new Trial(work, Pace.QUICK.withWholeTraces(), false).prepare();
        return new Stage(drill.workload().loop(), order.rounds());
    }
}

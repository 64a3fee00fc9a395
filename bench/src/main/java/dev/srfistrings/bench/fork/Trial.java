package dev.srfistrings.bench.fork;

import static java.util.Comparator.comparingDouble;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.srfistrings.api.Backend;
import dev.srfistrings.bench.Case;
import dev.srfistrings.bench.Operation;
import dev.srfistrings.bench.Outcome;
import dev.srfistrings.bench.inputs.Input;
import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.subjects.Subject;
import dev.srfistrings.bench.subjects.Subjects;
import dev.srfistrings.bench.workloads.Footprints;
import dev.srfistrings.bench.workloads.Replays;
import dev.srfistrings.bench.workloads.Workload;
import dev.srfistrings.bench.workloads.Workloads;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.runner.RunnerException;

/** One case from start to end: rehearse, check, warm up, time. */
record Trial(Case work, Subject<?> subject, Job job, Mailbox mailbox) {
    Outcome run() throws IOException, RunnerException {
        if (work.operation() == Operation.FOOTPRINT) {
            return new Outcome.Weighed(Footprints.bytesPerCodePoint(subject, (TextInput) work.input()));
        }
        if (!job.isTimed()) {
            workloads(subject, work.input())
                    .forEach(workload -> workload.check().run());
            return new Outcome.Checked();
        }
        Optional<Input> shortInput = Workloads.rehearsal(work.operation(), work.input());
        if (job.mixesBackends()) {
            Backend.all().forEach(backend -> rehearse(Subjects.of(backend), shortInput.orElse(work.input())));
        }
        List<Drill> rehearsals =
                shortInput.map(input -> rehearse(subject, input)).orElse(List.of());
        Drill slowest = workloads(subject, work.input()).stream()
                .map(workload -> prepare(workload, rehearsals))
                .max(comparingDouble(Drill::nanosPerRound))
                .orElseThrow();
        return new Stopwatch(work, job, mailbox).time(slowest);
    }

    private List<Drill> rehearse(Subject<?> performer, Input input) {
        try {
            List<Drill> drills =
                    workloads(performer, input).stream().map(Drill::new).toList();
            WarmUp.rehearse(drills, job.pace());
            return drills;
        } catch (RuntimeException e) {
            return List.of(); // Only the real input decides whether a subject is refused.
        }
    }

    private Drill prepare(Workload first, List<Drill> rehearsals) {
        Drill drill = largestAffordable(new Drill(first));
        // The harness has had a scan checked in another JVM: here, a second visitor would slow the timed one.
        if (work.operation() != Operation.SCAN) {
            drill.workload().check().run();
        }
        System.gc(); // Moves the text to where a long-lived one would be, and clears the model away.
        WarmUp.settle(drill, rehearsals, job.pace());
        return drill;
    }

    private Drill largestAffordable(Drill smallest) {
        long budgetNanos = MILLISECONDS.toNanos(job.pace().replayMillis());
        Drill drill = smallest;
        for (var larger = drill.workload().larger();
                larger != null;
                larger = drill.workload().larger()) {
            drill.runFor(job.pace().quietMillis() / 4);
            if (drill.nanosPerRound() * Replays.GROWTH > budgetNanos) {
                WarmUp.settle(drill, List.of(), job.pace()); // It may only have been cold.
                if (drill.nanosPerRound() * Replays.GROWTH > budgetNanos) {
                    break;
                }
            }
            drill = new Drill(larger.get());
        }
        return drill;
    }

    private List<Workload> workloads(Subject<?> performer, Input input) {
        return Workloads.of(performer, work.operation(), input);
    }
}

package dev.srfistrings.bench.fork;

import static java.util.Comparator.comparingDouble;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.srfistrings.api.Backend;
import dev.srfistrings.bench.inputs.Input;
import dev.srfistrings.bench.plan.Case;
import dev.srfistrings.bench.plan.Pace;
import dev.srfistrings.bench.subjects.Subject;
import dev.srfistrings.bench.subjects.Subjects;
import dev.srfistrings.bench.workloads.Replays;
import dev.srfistrings.bench.workloads.Workload;
import dev.srfistrings.bench.workloads.Workloads;
import java.util.List;
import java.util.Optional;

/** Gets one case ready to be timed: rehearse, check, warm up. */
record Trial(Case work, Pace pace, boolean mixesBackends) {
    Drill prepare() {
        Subject<?> subject = Subjects.of(work);
        Optional<Input> shortInput = Workloads.rehearsal(work.operation(), work.input());
        if (mixesBackends) {
            Backend.all().forEach(backend -> rehearse(Subjects.of(backend), shortInput.orElse(work.input())));
        }
        List<Drill> rehearsals =
                shortInput.map(input -> rehearse(subject, input)).orElse(List.of());
        return workloads(subject, work.input()).stream()
                .map(workload -> prepare(workload, rehearsals))
                .max(comparingDouble(Drill::nanosPerRound))
                .orElseThrow();
    }

    private List<Drill> rehearse(Subject<?> performer, Input input) {
        try {
            List<Drill> drills =
                    workloads(performer, input).stream().map(Drill::new).toList();
            WarmUp.rehearse(drills, pace);
            return drills;
        } catch (RuntimeException e) {
            return List.of(); // Only the real input decides whether a subject is refused.
        }
    }

    private Drill prepare(Workload first, List<Drill> rehearsals) {
        Drill drill = largestAffordable(new Drill(first));
        drill.workload().check().run();
        System.gc(); // Moves the text to where a long-lived one would be, and clears the model away.
        WarmUp.settle(drill, rehearsals, pace);
        return drill;
    }

    private Drill largestAffordable(Drill smallest) {
        long budgetNanos = MILLISECONDS.toNanos(pace.replayMillis());
        Drill drill = smallest;
        for (var larger = drill.workload().larger();
                larger != null;
                larger = drill.workload().larger()) {
            drill.runFor(pace.quietMillis() / 4);
            if (drill.nanosPerRound() * Replays.GROWTH > budgetNanos) {
                WarmUp.settle(drill, List.of(), pace); // It may only have been cold.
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

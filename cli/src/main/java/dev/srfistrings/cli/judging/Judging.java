package dev.srfistrings.cli.judging;

import dev.srfistrings.api.Backend;
import dev.srfistrings.bridge.costs.SchemeCostRun;
import dev.srfistrings.bridge.costs.SchemeCosts;
import dev.srfistrings.bridge.process.OutsideScheme;
import dev.srfistrings.bridge.rules.SchemeJudge;
import dev.srfistrings.cli.console.Console;
import dev.srfistrings.cli.console.Progress;
import dev.srfistrings.cli.options.ClasspathOption;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.run.Examinee;
import dev.srfistrings.conformance.run.TckRun;
import dev.srfistrings.costs.CostJudge;
import dev.srfistrings.costs.CostRun;
import dev.srfistrings.costs.JudgeException;
import dev.srfistrings.costs.findings.Finding;
import dev.srfistrings.files.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs the judges for any command, with progress on standard error. */
public final class Judging {
    private final Console console;
    private volatile @Nullable Progress shown;

    public Judging(Console console) {
        this.console = console;
    }

    /** Runs the rules on the backends and then on the Schemes, all of which have to start before any rule runs. */
    public TckRun rules(Tck tck, List<Backend> backends, List<Backend> installed, List<OutsideScheme> schemes) {
        List<Examinee> examinees = new ArrayList<>();
        backends.forEach(backend -> examinees.add(Examinee.of(backend, tck, installed)));
        schemes.forEach(scheme -> examinees.add(new SchemeJudge(scheme, tck)));
        try (Progress progress = start("TCK", (long) tck.rules().size() * examinees.size())) {
            return TckRun.judge(tck, examinees, progress);
        }
    }

    /** Counts all that can be counted, and prints nothing. */
    public CostRun costs(List<Backend> backends, ClasspathOption classpath) {
        return costs(backends, classpath, finding -> true, new CostRun.Watcher() {});
    }

    CostRun costs(
            List<Backend> backends, ClasspathOption classpath, Predicate<Finding> wanted, CostRun.Watcher watcher) {
        List<String> names = backends.stream().map(Backend::name).toList();
        try (Progress progress = start("costs", (long) CostRun.STEPS * names.size())) {
            return CostRun.judge(new CostJudge(classpath.forkEntries()), names, wanted, progress, watcher);
        } catch (JudgeException unmeasurable) {
            throw new InputException(String.valueOf(unmeasurable.getMessage()), unmeasurable);
        }
    }

    /** Measures all the costs of a Scheme, and prints nothing. */
    public SchemeCostRun costs(SchemeCosts scheme) {
        SchemeCostRun run = new SchemeCostRun();
        costs(run, List.of(scheme), name -> true, name -> true, lines -> {});
        return run;
    }

    void costs(
            SchemeCostRun run,
            List<SchemeCosts> schemes,
            Predicate<String> operations,
            Predicate<String> procedures,
            Consumer<List<String>> printer) {
        int steps = schemes.stream()
                .mapToInt(scheme -> scheme.count(operations, procedures))
                .sum();
        try (Progress progress = start("costs", steps)) {
            run.judge(schemes, operations, procedures, progress, printer);
        }
    }

    /** Prints results while the progress is shown. */
    void print(List<String> lines) {
        Progress progress = shown;
        if (progress != null) {
            progress.makeRoom();
        }
        console.print(lines);
    }

    private Progress start(String task, long steps) {
        Progress progress = console.progress(task, steps);
        shown = progress;
        return progress;
    }
}

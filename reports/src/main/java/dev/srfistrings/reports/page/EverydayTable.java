package dev.srfistrings.reports.page;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.srfistrings.reports.figures.Figure;
import dev.srfistrings.reports.figures.Roles;
import dev.srfistrings.reports.figures.Trial;
import dev.srfistrings.reports.figures.Units;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The everyday tasks on one input in one run, with each backend held against the best peer of each task. */
record EverydayTable(List<Trial> tasks, Roles roles) {
    /** What a cell says, and the class that colours it. */
    record Cell(String text, String outcome) {}

    /** Returns the tables, those of the user's own data first. */
    static List<EverydayTable> allOf(List<Trial> trials, Roles roles) {
        return trials.stream()
                .filter(trial -> Operations.family(trial) == Operations.Family.EVERYDAY)
                .sorted(Comparator.comparing(trial -> !trial.isOwnData()))
                .collect(groupingBy(
                        trial -> List.of(trial.run(), trial.input(), trial.size()), LinkedHashMap::new, toList()))
                .values()
                .stream()
                .map(tasks -> new EverydayTable(tasks, roles))
                .toList();
    }

    List<String> subjects() {
        return tasks.stream()
                .flatMap(task -> Stream.concat(task.figures().keySet().stream(), task.notTimed().keySet().stream()))
                .distinct()
                .toList();
    }

    List<String> backends() {
        return subjects().stream().filter(roles::isBackend).toList();
    }

    Optional<Figure> bestPeer(Trial task) {
        return task.best(roles::isRivalPeer);
    }

    /** Returns a backend's time over the best peer's, or the time itself where no peer has one. */
    Cell cell(Trial task, String backend) {
        Optional<Figure> peer = bestPeer(task);
        if (peer.isEmpty() || !task.has(backend)) {
            return new Cell(task.describe(backend), "unmatched");
        }
        Figure own = task.figure(backend);
        double ratio = own.times(peer.get());
        return own.ties(peer.get())
                ? new Cell("≈" + Units.ratio(ratio), "tie")
                : new Cell(Units.ratio(ratio), ratio < 1 ? "win" : "loss");
    }
}

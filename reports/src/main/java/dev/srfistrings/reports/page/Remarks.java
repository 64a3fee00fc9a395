package dev.srfistrings.reports.page;

import static java.util.stream.Collectors.joining;

import dev.srfistrings.reports.figures.Figure;
import dev.srfistrings.reports.figures.Trial;
import dev.srfistrings.reports.figures.Units;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** The small print under a chart or a table. Each note, and each reason for a missing time, is said once. */
final class Remarks {
    private final List<Trial> trials;
    private final Function<Trial, String> name;

    private Remarks(List<Trial> trials, Function<Trial, String> name) {
        this.trials = trials;
        this.name = name;
    }

    /** Returns the sentences for one trial. */
    static List<String> on(Trial trial) {
        return on(List.of(trial), Trial::operation);
    }

    /** Returns the sentences for several trials, and calls each by {@code name} where they differ. */
    static List<String> on(List<Trial> trials, Function<Trial, String> name) {
        Remarks remarks = new Remarks(trials, name);
        List<String> sentences = new ArrayList<>();
        remarks.gather(Remarks::notes)
                .forEach((note, who) -> sentences.add("The time of " + who + " is less sure: " + note));
        remarks.gather(Remarks::reasons)
                .forEach((reason, who) -> sentences.add(
                        who + (remarks.stoppedSeveral(reason) ? " were" : " was") + " not timed: " + reason));
        return sentences;
    }

    /** Turns each trial's remarks by subject into, for each remark, whom it concerns and where. */
    private Map<String, String> gather(Function<Trial, Map<String, String>> remarksOf) {
        Map<String, Map<String, List<Trial>>> byRemark = new LinkedHashMap<>();
        for (Trial trial : trials) {
            Map<String, List<String>> subjects = new LinkedHashMap<>();
            new TreeMap<>(remarksOf.apply(trial))
                    .forEach((subject, remark) -> subjects.computeIfAbsent(remark, unused -> new ArrayList<>())
                            .add(subject));
            subjects.forEach((remark, own) -> byRemark.computeIfAbsent(remark, unused -> new LinkedHashMap<>())
                    .computeIfAbsent(who(own, trial), unused -> new ArrayList<>())
                    .add(trial));
        }
        Map<String, String> concerned = new LinkedHashMap<>();
        byRemark.forEach((remark, groups) -> concerned.put(
                remark,
                groups.entrySet().stream()
                        .map(group -> group.getKey() + where(group.getValue()))
                        .collect(joining(" and "))));
        return concerned;
    }

    private boolean stoppedSeveral(String reason) {
        return trials.stream()
                        .flatMap(trial -> trial.notTimed().entrySet().stream())
                        .filter(skipped -> skipped.getValue().equals(reason))
                        .distinct()
                        .count()
                > 1;
    }

    private static String who(List<String> subjects, Trial trial) {
        boolean isEveryone = subjects.size() > 1 && trial.figures().keySet().equals(Set.copyOf(subjects));
        return isEveryone ? "every subject" : Units.list(subjects);
    }

    private String where(List<Trial> concerned) {
        return concerned.size() == trials.size()
                ? ""
                : concerned.stream().map(name).collect(joining(", ", " (", ")"));
    }

    /** That a peer never had an operation is no news, and would stand under every chart. */
    private static Map<String, String> reasons(Trial trial) {
        Map<String, String> reasons = new LinkedHashMap<>(trial.notTimed());
        reasons.values().removeIf("lacks the operation"::equals);
        return reasons;
    }

    private static Map<String, String> notes(Trial trial) {
        Map<String, String> notes = new LinkedHashMap<>();
        for (Figure figure : trial.figures().values()) {
            if (figure.note() != null) {
                notes.put(figure.subject(), figure.note());
            }
        }
        return notes;
    }
}

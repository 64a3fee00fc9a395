package dev.srfistrings.conformance.run;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.srfistrings.conformance.Verdict;
import dev.srfistrings.results.Replay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;

/** What {@code tck} did not judge: each Scheme's limits, and the unsupported rules by their cause. */
final class SkipLines {
    private static final int MOST_NAMED = 8;
    private static final String NO_LIBRARY = "the Scheme has no ";
    private static final String LACKED_LIBRARIES = "the config names no such library";
    private static final String JAVA_ONLY = "they are for Java backends only";

    private SkipLines() {}

    static List<String> of(TckRun run) {
        List<String> lines = new ArrayList<>();
        run.verdicts().forEach((name, own) -> {
            List<String> causes = new ArrayList<>();
            run.schemes().stream()
                    .filter(scheme -> scheme.name().equals(name))
                    .flatMap(scheme -> scheme.limits().stream())
                    .forEach(limit -> causes.add("  a limit, within which all calls were made: " + limit));
            own.stream()
                    .filter(verdict -> verdict.status() == Verdict.Status.UNSUPPORTED)
                    .collect(groupingBy(verdict -> causeOf(run, name, verdict), LinkedHashMap::new, toList()))
                    .entrySet()
                    .stream()
                    .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
                    .forEach(group -> causes.add(line(group.getKey(), group.getValue())));
            if (!causes.isEmpty() && !TckRun.judgeNothing(own)) {
                lines.addAll(List.of("", "Not judged on " + name + ":"));
                lines.addAll(causes);
            }
        });
        return lines;
    }

    private static String causeOf(TckRun run, String name, Verdict verdict) {
        if (run.replayOf(name, verdict) == Replay.UNCONFIRMED) {
            return "it failed once, but not in a new process";
        }
        if (verdict.message().startsWith(NO_LIBRARY)) {
            return LACKED_LIBRARIES;
        }
        if (verdict.message().contains("Java backend")) {
            return JAVA_ONLY;
        }
        boolean lacksItself =
                verdict.message().equals("there is no " + verdict.rule().procedure());
        return lacksItself ? "there is no such procedure" : verdict.message();
    }

    private static String line(String cause, List<Verdict> verdicts) {
        List<String> names = verdicts.stream()
                .map(verdict -> cause.equals(LACKED_LIBRARIES)
                        ? verdict.message().substring(NO_LIBRARY.length())
                        : verdict.rule().procedure())
                .distinct()
                .toList();
        String named = names.stream().limit(MOST_NAMED).collect(joining(", "))
                + (names.size() > MOST_NAMED ? ", and " + (names.size() - MOST_NAMED) + " more" : "");
        return "  " + verdicts.size() + (verdicts.size() == 1 ? " rule: " : " rules: ") + cause
                + (cause.equals(JAVA_ONLY) ? "" : " (" + named + ")");
    }
}

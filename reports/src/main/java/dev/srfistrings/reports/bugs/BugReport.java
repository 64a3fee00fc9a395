package dev.srfistrings.reports.bugs;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.srfistrings.reports.figures.Units;
import dev.srfistrings.results.Replay;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.RuleResult;
import dev.srfistrings.results.Scheme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Each Scheme's confirmed failures, as Markdown. Whatever a Scheme or a config said is in a code block or escaped. */
public final class BugReport {
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private final List<String> paragraphs = new ArrayList<>();

    private BugReport() {}

    public static String of(Results results) {
        BugReport report = new BugReport();
        results.schemes().forEach(scheme -> report.addScheme(scheme, results));
        return String.join("\n\n", report.paragraphs) + "\n";
    }

    private void addScheme(Scheme scheme, Results results) {
        List<RuleResult> own = results.conformance().stream()
                .filter(rule -> rule.backend().equals(scheme.name()))
                .toList();
        List<RuleResult> confirmed =
                own.stream().filter(rule -> rule.replay() == Replay.CONFIRMED).toList();
        long doubtful = own.stream().filter(rule -> rule.replay() != null).count() - confirmed.size();
        paragraphs.add("# " + escaped(scheme.title()) + ": where the string libraries depart from their specs");
        paragraphs.add(
                confirmed.isEmpty()
                        ? "srfi-strings found no confirmed failure."
                        : "srfi-strings found these. Each call was made again in a new process, and failed there too. Calls"
                                + " and values are in the notation of R7RS.");
        if (doubtful > 0) {
            paragraphs.add(
                    "Left out: " + Units.count(doubtful, "rule") + " whose failing call is right in a new process.");
        }
        confirmed.stream()
                .collect(groupingBy(RuleResult::library, LinkedHashMap::new, toList()))
                .forEach((library, rules) -> addLibrary(scheme, library, rules));
    }

    private void addLibrary(Scheme scheme, String library, List<RuleResult> rules) {
        paragraphs.add("## " + escaped(library));
        for (Scheme.Import imports : scheme.imports()) {
            if ((imports.library() + "-").startsWith(library + "-")
                    && !imports.source().isBlank()) {
                paragraphs.add(imports.library().equals(library) ? "After:" : "For the rules on mstrings, after:");
                paragraphs.add(codeBlock(imports.source()));
            }
        }
        rules.stream()
                .collect(groupingBy(RuleResult::procedure, LinkedHashMap::new, toList()))
                .forEach((procedure, ofProcedure) -> {
                    paragraphs.add("### " + codeSpan(procedure));
                    Bug.in(ofProcedure).forEach(this::addBug);
                });
    }

    private void addBug(Bug bug) {
        RuleResult first = bug.first();
        paragraphs.add((bug.isOnlyAShould()
                        ? "The spec recommends this, and does not demand it. "
                        : "The spec demands this. ")
                + escaped(Objects.requireNonNullElse(first.sentence(), ""))
                + (first.spec() == null ? "" : " [Spec](<" + first.spec() + ">).")
                + bug.rules().stream().map(rule -> codeSpan(rule.rule())).collect(joining(", ", " Rules: ", ".")));
        paragraphs.add(
                codeBlock(bug.call() + "\n; should be: " + first.expected() + "\n; is:        " + first.actual()));
    }

    private static String codeBlock(String code) {
        String fence = "`".repeat(Math.max(3, longestBackticks(code) + 1));
        return fence + "scheme\n" + code.strip() + "\n" + fence;
    }

    /** Only for the kit's own names, which hold no backtick. */
    private static String codeSpan(String name) {
        return "`" + name + "`";
    }

    private static int longestBackticks(String text) {
        return BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(0);
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\`*_<>\\[\\]#&|~]", "\\\\$0");
    }
}

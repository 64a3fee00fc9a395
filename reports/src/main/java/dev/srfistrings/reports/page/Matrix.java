package dev.srfistrings.reports.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.srfistrings.results.Merge;
import dev.srfistrings.results.RuleResult;
import dev.srfistrings.results.Status;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The conformance matrix: counts by implementation, library and section, and the rules behind them. */
final class Matrix {
    private static final String NO_SECTION = "Other";

    final List<String> backends;
    final List<Library> libraries = new ArrayList<>();
    final List<RuleResult> rules;

    /** The rules of a library, or if {@code section} is not null, of one of its sections. */
    record Group(String library, @Nullable String section, List<RuleResult> rules) {
        Tally tally(String backend) {
            return Tally.of(rules.stream()
                    .filter(rule -> rule.backend().equals(backend))
                    .toList());
        }

        /** Returns the fragment that makes report.js list one cell's rules. */
        String link(String backend) {
            return "#backend=" + URLEncoder.encode(backend, UTF_8) + "&library=" + URLEncoder.encode(library, UTF_8)
                    + (section == null ? "" : "&section=" + URLEncoder.encode(section, UTF_8));
        }
    }

    record Library(Group whole, List<Group> sections) {}

    Matrix(List<RuleResult> conformance) {
        rules = List.copyOf(Merge.latest(conformance).values());
        backends = rules.stream().map(RuleResult::backend).distinct().toList();
        grouped(rules, RuleResult::library).forEach((library, ofLibrary) -> {
            List<Group> sections = new ArrayList<>();
            grouped(ofLibrary, Matrix::section)
                    .forEach((section, ofSection) -> sections.add(new Group(library, section, ofSection)));
            libraries.add(new Library(new Group(library, null, ofLibrary), sections.size() > 1 ? sections : List.of()));
        });
    }

    /**
     * Returns the rules for report.js, each once with all its outcomes. The page makes elements only for those that
     * the reader asks for, which keeps it light. No {@code <} is left, so nothing here can end a script element.
     */
    String json() {
        ArrayNode all = JsonNodeFactory.instance.arrayNode();
        for (List<RuleResult> outcomes : grouped(rules, rule -> List.of(rule.library(), rule.procedure(), rule.rule()))
                .values()) {
            RuleResult first = outcomes.get(0);
            ObjectNode rule = all.addObject()
                    .put("id", first.rule())
                    .put("library", first.library())
                    .put("section", section(first))
                    .put("procedure", first.procedure())
                    .put("strength", first.strength());
            outcomes.forEach(outcome -> {
                putIfKnown(rule, "sentence", outcome.sentence());
                putIfKnown(rule, "spec", outcome.spec());
            });
            ArrayNode list = rule.putArray("outcomes");
            outcomes.forEach(outcome -> describe(outcome, list.addObject()));
        }
        return all.toString().replace("<", "\\u003c");
    }

    private static void describe(RuleResult outcome, ObjectNode json) {
        json.put("backend", outcome.backend()).put("status", outcome.status().toString());
        if (outcome.status() != Status.PASS) {
            putIfKnown(json, "message", outcome.message());
            putIfKnown(json, "call", outcome.call());
            putIfKnown(json, "expected", outcome.expected());
            putIfKnown(json, "actual", outcome.actual());
        }
    }

    private static void putIfKnown(ObjectNode json, String field, @Nullable String value) {
        if (value != null && !value.isEmpty()) {
            json.put(field, value);
        }
    }

    private static String section(RuleResult rule) {
        return Objects.requireNonNullElse(rule.section(), NO_SECTION);
    }

    private static <K> Map<K, List<RuleResult>> grouped(List<RuleResult> rules, Function<RuleResult, K> key) {
        return rules.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
    }
}

package dev.srfistrings.reports.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.srfistrings.reports.advice.Advice;
import dev.srfistrings.reports.advice.Advisor;
import dev.srfistrings.reports.advice.Workload;
import dev.srfistrings.reports.figures.Roles;
import dev.srfistrings.reports.figures.Trial;
import dev.srfistrings.results.Environment;
import dev.srfistrings.results.Results;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The report as one page that needs no other file and no network. */
public final class Page {
    final Results results;
    final List<Advice> advice;
    final Marks marks;
    final Matrix matrix;
    final Guarantees guarantees;
    final SchemeTables schemes;
    final List<EverydayTable> everyday;
    final List<OperationChart> charts;

    private Page(Results results) {
        this.results = results;
        List<Trial> trials = Trial.allOf(results);
        Roles roles = new Roles(results);
        advice = Arrays.stream(Workload.values())
                .map(new Advisor(results)::advise)
                .toList();
        Results ofBackends = results.withCosts(results.costs().stream()
                        .filter(cost -> cost.library() == null)
                        .toList())
                .withSweep(results.sweep().stream()
                        .filter(row -> row.meter() == null)
                        .toList());
        marks = new Marks(ofBackends, trials, roles);
        matrix = new Matrix(results.conformance());
        guarantees = new Guarantees(ofBackends);
        schemes = new SchemeTables(results);
        everyday = EverydayTable.allOf(trials, roles);
        charts = OperationChart.allOf(trials);
    }

    /** Returns the HTML. */
    public static String render(Results results) {
        StringOutput html = new StringOutput();
        TemplateEngine.createPrecompiled(
                        null, ContentType.Html, Page.class.getClassLoader(), Page.class.getPackageName())
                .render("page.jte", new Page(results), html);
        return html.toString();
    }

    /** Returns whether any time comes from the quick profile. */
    boolean isRough() {
        return results.benchmarks().stream()
                .anyMatch(row -> "quick"
                        .equals(results.environments()
                                .get(results.runOf(row) - 1)
                                .profile()));
    }

    boolean isMerged() {
        return results.environments().size() > 1;
    }

    /** Returns false for a run of Schemes alone, whose page needs no empty sections about backends. */
    boolean hasBackends() {
        return results.schemes().isEmpty()
                || !charts.isEmpty()
                || !guarantees.backends.isEmpty()
                || !guarantees.checks.isEmpty();
    }

    boolean hasAdvice() {
        return advice.stream().anyMatch(Advice::isMeasured);
    }

    boolean hasBars() {
        return advice.stream().anyMatch(answer -> answer.pick().isPresent() && !answer.restsOnSingleOperations());
    }

    /** Returns one family's charts. An everyday task has its row in a table, and a chart only if its size varies. */
    List<OperationChart> chartsOf(Operations.Family family) {
        return charts.stream()
                .filter(chart -> chart.family() == family)
                .filter(chart ->
                        family != Operations.Family.EVERYDAY || !chart.series().isEmpty())
                .toList();
    }

    /** Returns the end of a caption, which names the trial's run where there are several. */
    String runLabel(Trial trial) {
        return isMerged() ? ", run " + trial.run() : "";
    }

    /** Returns what is known of a run, by label. */
    static Map<String, String> facts(Environment run) {
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        facts.put("Date", run.date());
        facts.put("Profile", run.profile());
        facts.put("Processor", run.processor());
        facts.put("Cores", run.cores());
        facts.put("JDK", run.jdk());
        facts.put("Collector", run.collector());
        facts.put(
                "Vector API",
                Optional.ofNullable(run.vectors()).map(on -> on ? "on" : "off").orElse(null));
        facts.put("Version", run.version());
        facts.put("Commit", run.commit());
        facts.put("Seed", run.seed());
        facts.put("Timing", run.method());
        Map<String, String> known = new LinkedHashMap<>();
        facts.forEach((label, value) -> {
            if (value != null) {
                known.put(label, value.toString());
            }
        });
        return known;
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

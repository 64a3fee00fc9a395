package dev.srfistrings.bridge;

import dev.srfistrings.bridge.config.SchemeFile;
import dev.srfistrings.bridge.process.OutsideScheme;
import dev.srfistrings.bridge.rules.SchemeJudge;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.run.TckRun;
import dev.srfistrings.conformance.run.TckSummary;
import dev.srfistrings.results.Environment;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.RuleResult;
import dev.srfistrings.results.Steps;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;

/** What the TCK made of a Scheme, and the summary that it prints. */
record Judged(boolean failed, String summary, Results results) {
    static Judged of(SchemeFile file, Tck tck) {
        try (OutsideScheme scheme = new OutsideScheme(file)) {
            TckRun run = TckRun.judge(tck, List.of(new SchemeJudge(scheme, tck)), Steps.IGNORED);
            StringWriter summary = new StringWriter();
            TckSummary.print(run, (name, rule) -> rule.id(), new PrintWriter(summary));
            return new Judged(run.failed(), summary.toString(), run.addTo(Results.of(Environment.UNKNOWN)));
        }
    }

    RuleResult row(String rule) {
        return results.conformance().stream()
                .filter(row -> row.rule().equals(rule))
                .findAny()
                .orElseThrow();
    }

    String status(String rule) {
        return row(rule).status().toString();
    }

    @Override
    public String toString() {
        return summary;
    }
}

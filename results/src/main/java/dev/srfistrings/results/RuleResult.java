package dev.srfistrings.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One rule of the TCK on one implementation.
 *
 * @param procedure the Scheme name
 * @param strength {@code must}, {@code should} or {@code strict}
 * @param section the heading in the library's specification
 * @param sentence what the rule demands
 * @param spec the URL of the passage behind the rule
 * @param call for a failure, the smallest call that fails, as Scheme
 * @param replay for a failure of an outside Scheme, what came of it in a new process
 */
public record RuleResult(
        String backend,
        String library,
        String procedure,
        String rule,
        String strength,
        Status status,
        @JsonInclude @Nullable String message,
        @Nullable String section,
        @Nullable String sentence,
        @Nullable String spec,
        @Nullable String call,
        @Nullable String expected,
        @Nullable String actual,
        @Nullable Replay replay,
        @Nullable Integer run)
        implements Row<RuleResult> {
    public RuleResult {
        Fields.present("backend", backend);
        Fields.present("library", library);
        Fields.present("procedure", procedure);
        Fields.present("rule", rule);
        Fields.present("strength", strength);
        Fields.present("status", status);
    }

    /** Makes a row of a single run. */
    public RuleResult(
            String backend,
            String library,
            String procedure,
            String rule,
            String strength,
            Status status,
            @Nullable String message,
            @Nullable String section,
            @Nullable String sentence,
            @Nullable String spec,
            @Nullable String call,
            @Nullable String expected,
            @Nullable String actual) {
        this(
                backend, library, procedure, rule, strength, status, message, section, sentence, spec, call, expected,
                actual, null, null);
    }

    /** Returns this row with another {@link #replay}. */
    public RuleResult withReplay(@Nullable Replay replay) {
        return new RuleResult(
                backend, library, procedure, rule, strength, status, message, section, sentence, spec, call, expected,
                actual, replay, run);
    }

    @Override
    public List<?> key() {
        return List.of(backend, library, procedure, rule);
    }

    @Override
    public RuleResult inRun(int run) {
        return new RuleResult(
                backend, library, procedure, rule, strength, status, message, section, sentence, spec, call, expected,
                actual, replay, run);
    }
}

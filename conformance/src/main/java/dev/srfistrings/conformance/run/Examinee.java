package dev.srfistrings.conformance.run;

import dev.srfistrings.api.Backend;
import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.Verdict;
import dev.srfistrings.results.Replay;
import dev.srfistrings.results.Scheme;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A backend or a Scheme that is ready to be held to the rules. */
public interface Examinee {
    String name();

    Verdict judge(Rule rule);

    /** Returns what came of a failure in a new process, once the rule is judged. */
    default @Nullable Replay replayOf(Rule rule) {
        return null;
    }

    /** Returns what is known of it, if it is an outside Scheme. */
    default Optional<Scheme> scheme() {
        return Optional.empty();
    }

    /** The backend gets strings of the {@code installed} ones as arguments too. */
    static Examinee of(Backend backend, Tck tck, List<Backend> installed) {
        Function<Rule, Verdict> judge = tck.judge(backend, installed);
        return new Examinee() {
            @Override
            public String name() {
                return backend.name();
            }

            @Override
            public Verdict judge(Rule rule) {
                return judge.apply(rule);
            }
        };
    }
}

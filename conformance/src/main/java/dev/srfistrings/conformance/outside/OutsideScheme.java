package dev.srfistrings.conformance.outside;

import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.Verdict;
import dev.srfistrings.conformance.rules.Judge;
import dev.srfistrings.conformance.rules.Lookahead;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Function;

/**
 * A whole Scheme, held to the rules in child processes. They end when this is closed, or else with the JVM. For one
 * thread at a time.
 */
public final class OutsideScheme implements AutoCloseable {
    private final Sessions sessions;

    /** Starts nothing yet. */
    public OutsideScheme(SchemeConfig config) {
        this.sessions = new Sessions(config);
    }

    /**
     * Starts the Scheme with one of {@link Tck#LIBRARIES}, if it has that and is not yet running.
     *
     * @throws IOException with one line on why it does not start
     */
    public void start(String library) throws IOException {
        sessions.start(library);
    }

    /**
     * Returns the function that runs one of the rules of {@code tck}. An error, a crash and a hang become a
     * verdict. It throws {@link UncheckedIOException} if the Scheme does not start.
     */
    public Function<Rule, Verdict> judge(Tck tck) {
        Lookahead lookahead = new Lookahead(tck.rules());
        return rule -> {
            try (Sessions.Turn turn = sessions.turn(rule)) {
                return new Judge(tck, turn, lookahead).apply(rule);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure.getMessage(), failure);
            }
        };
    }

    @Override
    public void close() {
        sessions.close();
    }
}

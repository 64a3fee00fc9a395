package dev.srfistrings.conformance;

import dev.srfistrings.api.Backend;
import dev.srfistrings.conformance.model.Model;
import dev.srfistrings.conformance.rules.Catalog;
import dev.srfistrings.conformance.rules.Judge;
import dev.srfistrings.conformance.rules.Lookahead;
import dev.srfistrings.conformance.subject.JavaSubject;
import dev.srfistrings.inventory.Library;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/**
 * A selection of rules, and how to run them. Immutable.
 *
 * <pre>{@code
 * Tck tck = Tck.standard().withStrict(true);
 * List<Verdict> verdicts = tck.rules().stream().map(tck.judge(backend, List.of())).toList();
 * }</pre>
 */
public final class Tck {
    /** The seed of {@link #standard()}. */
    public static final long DEFAULT_SEED = 135;

    /** The names of the libraries that have rules. */
    public static final List<String> LIBRARIES =
            Library.ALL.stream().map(Library::name).toList();

    private final List<String> libraries;
    private final String glob;
    private final boolean strict;
    private final long seed;
    private final Duration timeout;
    private final KnownFailures known;

    private Tck(List<String> libraries, String glob, boolean strict, long seed, Duration timeout, KnownFailures known) {
        this.libraries = libraries;
        this.glob = glob;
        this.strict = strict;
        this.seed = seed;
        this.timeout = timeout;
        this.known = known;
    }

    /** Returns every rule but the strict ones, with the default seed and a time-out of one minute. */
    public static Tck standard() {
        return new Tck(LIBRARIES, "*", false, DEFAULT_SEED, Duration.ofMinutes(1), KnownFailures.NONE);
    }

    /**
     * Keeps to these libraries.
     *
     * @throws IllegalArgumentException for a name that is not in {@link #LIBRARIES}
     */
    public Tck withLibraries(List<String> names) {
        for (String name : names) {
            if (!LIBRARIES.contains(name)) {
                throw new IllegalArgumentException("unknown library '" + name + "'; there are: " + LIBRARIES);
            }
        }
        return new Tck(List.copyOf(names), glob, strict, seed, timeout, known);
    }

    /** Keeps to the ids that match. Only {@code *} is special, since Scheme's names hold {@code ?}. */
    public Tck withRules(String idGlob) {
        return new Tck(libraries, idGlob, strict, seed, timeout, known);
    }

    /** Includes or leaves out the rules for "it is an error". */
    public Tck withStrict(boolean included) {
        return new Tck(libraries, glob, included, seed, timeout, known);
    }

    /** Sets the seed. A rule makes the same calls for the same seed, whichever other rules run. */
    public Tck withSeed(long value) {
        return new Tck(libraries, glob, strict, value, timeout, known);
    }

    /** Sets how long one call may take before it counts as a hang. */
    public Tck withTimeout(Duration limit) {
        return new Tck(libraries, glob, strict, seed, limit, known);
    }

    /** Sets the rules that are expected to fail. */
    public Tck withKnownFailures(KnownFailures list) {
        return new Tck(libraries, glob, strict, seed, timeout, list);
    }

    /** Returns the seed of the generated calls. */
    public long seed() {
        return seed;
    }

    /** Returns how long one call may take. */
    public Duration timeout() {
        return timeout;
    }

    /** Returns the rules that are expected to fail. A run should also fail on their stale entries. */
    public KnownFailures knownFailures() {
        return known;
    }

    /** Returns the selected rules, by library and then by id. */
    public List<Rule> rules() {
        return Catalog.all().keySet().stream()
                .filter(rule -> libraries.contains(rule.library()))
                .filter(rule -> strict || rule.strength() != Rule.Strength.STRICT)
                .filter(Globs.matcher(glob))
                .toList();
    }

    /**
     * Returns the function that runs one of {@link #rules()} on {@code backend}. Threads may share it. Whatever the
     * backend throws, and a hang, becomes a verdict.
     *
     * @param installed the backends whose strings it has to accept; it may be among them
     */
    public Function<Rule, Verdict> judge(Backend backend, List<Backend> installed) {
        List<Backend> others = installed.stream()
                .filter(other -> !other.name().equals(backend.name()))
                .toList();
        return new Judge(this, new JavaSubject(backend, others, Model::proceduresOf), new Lookahead(rules()));
    }
}

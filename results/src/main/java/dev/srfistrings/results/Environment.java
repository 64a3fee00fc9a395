package dev.srfistrings.results;

import org.jspecify.annotations.Nullable;

/**
 * Where and how one run was made. Whatever is unknown is null.
 *
 * @param version the release of srfi-strings
 * @param vectors whether the Vector API was on
 * @param date when the run began, in ISO 8601
 * @param command the shell command that repeats the run
 * @param method how the benchmarks were timed, in a sentence
 */
public record Environment(
        @Nullable String jdk,
        @Nullable String processor,
        @Nullable Integer cores,
        @Nullable String version,
        @Nullable String commit,
        @Nullable Long seed,
        @Nullable String profile,
        @Nullable Boolean vectors,
        @Nullable String collector,
        @Nullable String date,
        @Nullable String command,
        @Nullable String method) {
    /** The environment of a file that describes none. */
    public static final Environment UNKNOWN =
            new Environment(null, null, null, null, null, null, null, null, null, null, null, null);

    /** Returns this environment with another {@link #method}. */
    public Environment withMethod(String method) {
        return new Environment(
                jdk, processor, cores, version, commit, seed, profile, vectors, collector, date, command, method);
    }
}

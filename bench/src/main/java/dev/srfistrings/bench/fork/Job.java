package dev.srfistrings.bench.fork;

import dev.srfistrings.bench.Case;
import dev.srfistrings.bench.Pace;
import java.io.Serializable;
import java.util.List;

/**
 * What one fork is to do.
 *
 * @param isTimed false if it is only to check answers and weigh texts
 * @param mixesBackends whether every backend runs the operation first, so that they share the JIT's type profiles
 * @param repetition how many forks have made the same measurement just before this one
 */
public record Job(List<Case> cases, Pace pace, boolean isTimed, boolean mixesBackends, int repetition)
        implements Serializable {}

package dev.srfistrings.bench.fork;

import dev.srfistrings.bench.plan.Case;
import dev.srfistrings.bench.plan.Pace;
import dev.srfistrings.bench.plan.Profilers;
import java.io.Serializable;
import java.util.List;

/**
 * What one fork is to do, all with one subject.
 *
 * @param practises whether the subject is first used broadly
 * @param mixesBackends whether every backend is used too, so that they share the JIT's type profiles
 */
public record Job(List<Case> cases, Pace pace, boolean practises, boolean mixesBackends, Profilers profilers)
        implements Serializable {}

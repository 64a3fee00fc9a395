package dev.srfistrings.bench.plan;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.profile.ProfilerException;
import org.openjdk.jmh.profile.ProfilerFactory;
import org.openjdk.jmh.runner.options.ProfilerConfig;

/** JMH's profilers, each named as for its {@code -prof}: "gc", or "stack:lines=3". */
public record Profilers(List<String> specs) implements Serializable {
    public static final Profilers NONE = new Profilers(List.of());

    /** Returns why JMH cannot use one of them on this machine, if it cannot. */
    public Optional<String> problem() {
        for (ProfilerConfig config : configs()) {
            try {
                ProfilerFactory.getProfilerOrException(config);
            } catch (ProfilerException e) {
                return Optional.of(
                        e.getCause() instanceof ClassNotFoundException
                                ? "unknown profiler '" + config.getKlass()
                                        + "'; JMH has gc, stack, jfr, perfnorm and others"
                                : "the profiler '" + config.getKlass() + "' cannot run: " + e.getMessage());
            }
        }
        return Optional.empty();
    }

    /** Returns whether one of them, as perf does, needs a JVM that JMH starts itself. */
    public boolean needOwnJvm() {
        return !ProfilerFactory.getSupportedExternal(configs()).isEmpty();
    }

    public List<ProfilerConfig> configs() {
        return specs.stream()
                .distinct()
                .map(spec -> spec.split(":", 2))
                .map(parts -> new ProfilerConfig(parts[0], parts.length > 1 ? parts[1] : ""))
                .toList();
    }
}

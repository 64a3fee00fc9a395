package dev.srfistrings.cli.options;

import dev.srfistrings.api.Backend;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A mixin for {@code --backend} and {@code --classpath}. */
public final class BackendOptions {
    @Option(names = "--backend", paramLabel = "NAME", description = "Only this backend. May be repeated.")
    private List<String> names = new ArrayList<>();

    @Mixin
    private ClasspathOption classpath = new ClasspathOption();

    /** Returns the named backends, or all of them if none was named. */
    public List<Backend> selected() {
        return Names.select("backend", names, classpath.backends(), Backend::name);
    }

    /** Says whether the user named any. */
    boolean anyNamed() {
        return !names.isEmpty();
    }

    public ClasspathOption classpath() {
        return classpath;
    }
}

package dev.srfistrings.cli.options;

import dev.srfistrings.api.Backend;
import dev.srfistrings.files.InputException;
import java.io.File;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A mixin for {@code --classpath}: the user's own backends, beside the built-in ones. */
public final class ClasspathOption {
    @Option(
            names = "--classpath",
            paramLabel = "PATH",
            description = "Jars and class folders that hold more backends, written as for java -cp.")
    private List<String> paths = new ArrayList<>();

    private @Nullable ClassLoader loader;

    /** Returns the user's jars and folders, checked and absolute. */
    List<Path> entries() {
        return paths.stream()
                .flatMap(ClasspathOption::split)
                .flatMap(ClasspathOption::expand)
                .map(ClasspathOption::checked)
                .distinct()
                .toList();
    }

    /** Returns the whole class path for a forked JVM: this JVM's own, then {@link #entries()}. */
    public List<Path> forkEntries() {
        Stream<Path> own = split(System.getProperty("java.class.path"))
                .map(entry -> Path.of(entry).toAbsolutePath());
        return Stream.concat(own, entries().stream()).toList();
    }

    /**
     * Returns a loader of the built-in and the user's classes. It is also this thread's context class loader for
     * the rest of the command, so {@link Backend#all()} agrees with {@link #backends()}.
     */
    ClassLoader loader() {
        if (loader == null) {
            URL[] urls = entries().stream().map(ClasspathOption::url).toArray(URL[]::new);
            loader = new URLClassLoader(urls, ClasspathOption.class.getClassLoader());
            Thread.currentThread().setContextClassLoader(loader);
        }
        return loader;
    }

    /** Returns every backend, built in or the user's, in order of name. */
    public List<Backend> backends() {
        Map<String, Backend> byName = new TreeMap<>();
        boolean foundUsers = false;
        for (Backend backend : load()) {
            String name = nameOf(backend);
            Backend other = byName.put(name, backend);
            if (other != null) {
                throw new InputException("two backends are named '" + name + "': "
                        + other.getClass().getName() + " and "
                        + backend.getClass().getName());
            }
            foundUsers |= backend.getClass().getClassLoader() instanceof URLClassLoader found && found.equals(loader);
        }
        if (!paths.isEmpty() && !foundUsers) {
            throw new InputException(
                    "--classpath holds no new backend: name its class in META-INF/services/" + Backend.class.getName());
        }
        return List.copyOf(byName.values());
    }

    private List<Backend> load() {
        try {
            return ServiceLoader.load(Backend.class, loader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();
        } catch (ServiceConfigurationError e) {
            String problem = String.valueOf(e.getMessage()).replace(Backend.class.getName() + ": ", "");
            String cause = e.getCause() == null ? "" : ": " + e.getCause();
            throw new InputException("a backend cannot be loaded: " + problem + cause, e);
        } catch (LinkageError e) {
            throw new InputException("a backend cannot be loaded: " + e, e);
        }
    }

    private static String nameOf(Backend backend) {
        String problem = "the backend " + backend.getClass().getName() + " has no name";
        String name;
        try {
            name = backend.name();
        } catch (RuntimeException | LinkageError e) {
            throw new InputException(problem + ": " + e, e);
        }
        if (name == null || name.isBlank()) {
            throw new InputException(problem);
        }
        return name;
    }

    private static Stream<String> split(String path) {
        return Arrays.stream(path.split(File.pathSeparator)).filter(entry -> !entry.isEmpty());
    }

    /** As for {@code java}, a last name of {@code *} stands for the folder's jars. */
    private static Stream<Path> expand(String entry) {
        if (!entry.equals("*") && !entry.endsWith(File.separator + "*")) {
            return Stream.of(Path.of(entry));
        }
        Path folder = Path.of(entry.substring(0, entry.length() - 1));
        try (Stream<Path> files = Files.list(folder)) {
            return files
                    .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList()
                    .stream();
        } catch (IOException e) {
            throw new InputException("--classpath: " + folder + " is not a folder that can be read", e);
        }
    }

    private static Path checked(Path entry) {
        if (!Files.exists(entry)) {
            throw new InputException("--classpath: " + entry + ": no such file or folder");
        }
        if (!Files.isDirectory(entry)) {
            try {
                new JarFile(entry.toFile()).close();
            } catch (IOException e) {
                throw new InputException("--classpath: " + entry + " is not a jar that can be read", e);
            }
        }
        return entry.toAbsolutePath();
    }

    private static URL url(Path entry) {
        try {
            return entry.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new InputException("--classpath: " + entry + ": " + e.getMessage(), e);
        }
    }
}

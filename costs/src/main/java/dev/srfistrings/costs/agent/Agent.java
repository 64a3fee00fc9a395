package dev.srfistrings.costs.agent;

import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Instruments the classes that are loaded already, and all that follow. */
public final class Agent implements ClassFileTransformer {
    private static @Nullable Instrumentation instrumentation;
    private static volatile @Nullable String blindSpot;

    private Agent() {}

    /** The JVM calls this before {@code main}. */
    public static void premain(@Nullable String options, Instrumentation jvm)
            throws IOException, UnmodifiableClassException {
        instrumentation = jvm;
        // A class that is first loaded during a transformation is not transformed, so load all such classes now.
        Steps.stop();
        for (Class<?> sample : new Class<?>[] {Thread.class, String.class, ClassLoader.class, Runtime.class}) {
            try (InputStream file = sample.getResourceAsStream(sample.getSimpleName() + ".class")) {
                CountingClass.instrument(Objects.requireNonNull(file).readAllBytes(), true);
            }
        }
        Agent agent = new Agent();
        jvm.addTransformer(agent, true);
        jvm.setNativeMethodPrefix(agent, CountingClass.NATIVE_PREFIX);
        jvm.retransformClasses(Arrays.stream(jvm.getAllLoadedClasses())
                .filter(jvm::isModifiableClass)
                .filter(type -> Policy.isInstrumented(type.getName().replace('.', '/')))
                .toArray(Class<?>[]::new));
    }

    /** Returns the JVM's instrumentation. */
    public static Instrumentation instrumentation() {
        return Objects.requireNonNull(instrumentation, "this JVM was started without the agent");
    }

    /** Names a class that could not be instrumented, if there is one: no count can then be trusted. */
    public static @Nullable String blindSpot() {
        return blindSpot;
    }

    @Override
    public byte @Nullable [] transform(
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] classFile) {
        if (name == null || !Policy.isInstrumented(name)) {
            return null;
        }
        try {
            boolean inJdk = loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
            return CountingClass.instrument(classFile, inJdk || redefined != null);
        } catch (RuntimeException e) {
            blindSpot = "the class " + name.replace('/', '.') + " cannot be instrumented (" + e + ")";
            return null;
        }
    }
}

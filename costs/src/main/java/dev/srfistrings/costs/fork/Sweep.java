package dev.srfistrings.costs.fork;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Growth;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi140;
import dev.srfistrings.costs.findings.Finding;
import dev.srfistrings.costs.findings.Finding.ProcedureCost;
import dev.srfistrings.inventory.Entry;
import dev.srfistrings.inventory.Library;
import dev.srfistrings.inventory.Origin;
import dev.srfistrings.results.Verdict;
import java.io.IOException;
import java.io.Reader;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Looks for worse than linear growth in every procedure of the inventory, through each of its overloads. */
final class Sweep {
    /** The procedures that are not swept, and why. */
    static final Map<String, String> EXEMPT = Map.of("number->string", "its work depends on a number, not on a text");

    private static final int LEAST_SIZE = 1 << 4;
    private static final int SMALLEST_SIZE = 1 << 8;
    private static final int USUAL_LARGEST_SIZE = 1 << 14;
    private static final int LARGEST_SIZE = 1 << 16;
    private static final int LARGEST_SIZE_IN_DOUBT = 1 << 18;

    /** A curve that bends upward is followed to larger sizes, where n log n flattens and n squared does not. */
    private static final double SUSPICIOUS_SLOPE = 1.05;

    private final Backend backend;
    private final String libraryName;

    private Sweep(Backend backend, String libraryName) {
        this.backend = backend;
        this.libraryName = libraryName;
    }

    static List<Task> tasks(Backend backend) {
        Supplier<Srfi13> srfi13 = backend::srfi13;
        Supplier<Srfi140> srfi140 = backend::srfi140;
        List<Task> tasks = new ArrayList<>();
        tasks.addAll(new Sweep(backend, "srfi-13")
                .tasks(Library.SRFI_13, List.of(srfi13, () -> srfi13.get().internals())));
        tasks.addAll(new Sweep(backend, "srfi-130").tasks(Library.SRFI_130, List.of(backend::srfi130)));
        tasks.addAll(new Sweep(backend, "srfi-135").tasks(Library.SRFI_135, List.of(backend::srfi135)));
        tasks.addAll(new Sweep(backend, "srfi-140").tasks(Library.SRFI_140, List.of(srfi140)));
        tasks.addAll(new Sweep(backend, "srfi-140-mstrings")
                .tasks(Library.SRFI_140_MSTRINGS, List.of(() -> srfi140.get().mstrings())));
        return tasks;
    }

    /** Returns the overloads that are swept: all but those that would read standard input. */
    static List<Method> overloads(Entry entry) {
        return entry.overloads().stream()
                .filter(method -> !Arrays.asList(method.getExceptionTypes()).contains(IOException.class)
                        || Arrays.asList(method.getParameterTypes()).contains(Reader.class))
                .sorted(Comparator.comparing(Method::getParameterCount).thenComparing(Method::toString))
                .toList();
    }

    private List<Task> tasks(Library library, List<Supplier<?>> parts) {
        List<Object> receivers = parts.stream()
                .<Object>flatMap(part -> Stream.ofNullable(Doors.ifSupplied(part)))
                .toList();
        return library.entries().stream()
                .filter(entry -> !EXEMPT.containsKey(entry.name()))
                .flatMap(entry -> receivers.stream()
                        .filter(entry.overloads().get(0).getDeclaringClass()::isInstance)
                        .limit(1)
                        .map(receiver -> task(entry, receiver)))
                .toList();
    }

    private Task task(Entry entry, Object receiver) {
        ProcedureCost blank = new ProcedureCost(libraryName, entry.name(), null, Verdict.INCONCLUSIVE, "", false);
        return new Task(
                List.of(blank),
                () -> entry.originIn(backend, receiver) == Origin.LACKING
                        ? List.of()
                        : List.of(judge(blank, entry, receiver)));
    }

    /** Texts come first, so that what is found later is known to be the mutable strings' alone. */
    private Finding judge(ProcedureCost blank, Entry entry, Object receiver) throws IllegalAccessException {
        Curve worst = null;
        Optional<String> doubt = Optional.empty();
        for (boolean mutable : List.of(false, true)) {
            for (Method method : overloads(entry)) {
                for (Arguments.Answers answers : answersFor(method, mutable)) {
                    Curve curve = climb(method, handleOf(method, receiver), mutable, answers);
                    doubt = doubt.or(curve::doubt);
                    if (!curve.hasGrowth()) {
                        continue;
                    }
                    if (curve.growth() == Growth.SUPERLINEAR) {
                        return new ProcedureCost(
                                libraryName,
                                entry.name(),
                                Growth.SUPERLINEAR,
                                Verdict.EXCEEDS,
                                curve.evidence(),
                                mutable || Arguments.needsMutable(method));
                    }
                    worst = worst == null || isWorse(curve, worst) ? curve : worst;
                }
            }
        }
        if (doubt.isPresent()) {
            return blank.unmeasured(Verdict.INCONCLUSIVE, doubt.get());
        }
        if (worst == null) {
            throw new Doors.Lacking();
        }
        // These sizes are too small to tell the classes below linear apart.
        return new ProcedureCost(libraryName, entry.name(), Growth.LINEAR, Verdict.HOLDS, worst.evidence(), false);
    }

    /** There are none where the backend has no such arguments, or the method would get the same ones again. */
    private List<Arguments.Answers> answersFor(Method method, boolean mutable) {
        boolean hasMutable = Doors.ifSupplied(() -> backend.mutable(backend.text(""))) != null;
        boolean fits = mutable
                ? hasMutable && Arguments.takesAnyString(method)
                : hasMutable || !Arguments.needsMutable(method);
        return fits ? Arguments.answersFor(method) : List.of();
    }

    private static MethodHandle handleOf(Method method, Object receiver) throws IllegalAccessException {
        return MethodHandles.publicLookup()
                .unreflect(method)
                .asFixedArity()
                .bindTo(receiver)
                .asSpreader(Object[].class, method.getParameterCount())
                .asType(MethodType.methodType(void.class, Object[].class));
    }

    private static boolean isWorse(Curve curve, Curve other) {
        return Comparator.comparing(Curve::growth)
                        .thenComparingDouble(Curve::lastSteps)
                        .compare(curve, other)
                > 0;
    }

    private Curve climb(Method method, MethodHandle handle, boolean mutable, Arguments.Answers answers) {
        Curve curve = Curve.ofWorstCalls();
        for (OptionalInt next = OptionalInt.of(SMALLEST_SIZE);
                next.isPresent() && !curve.isSurelySuperlinear();
                next = curve.nextSize(LEAST_SIZE, curve.mayLevelOff() ? LARGEST_SIZE_IN_DOUBT : LARGEST_SIZE)) {
            int size = next.getAsInt();
            if (size > USUAL_LARGEST_SIZE && curve.lastSlope() < SUSPICIOUS_SLOPE) {
                break;
            }
            Arguments arguments = new Arguments(backend, mutable, answers, size);
            try {
                Object[] values = Meter.make(size, () -> arguments.of(method));
                if (size == SMALLEST_SIZE) {
                    Meter.limit(Meter.budget(size), () -> invoke(handle, arguments.of(method)));
                }
                curve.add(size, (double) Meter.count(Meter.budget(size), () -> invoke(handle, values)));
            } catch (Meter.OverBudget e) {
                curve.addOverrun(size);
            }
        }
        return curve;
    }

    private static void invoke(MethodHandle handle, Object[] arguments) {
        try {
            handle.invokeExact(arguments);
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable checked) {
            throw new UndeclaredThrowableException(checked, checked.toString());
        }
    }
}

package dev.srfistrings.costs.agent;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which code is counted, which is left out, and which hides its work. Class names are in their internal form. */
final class Policy {
    private static final String UNSAFE = "jdk/internal/misc/Unsafe";

    /** Loading and linking happen once, at a moment that has nothing to do with the size of a text. */
    private static final Set<String> ONE_TIME_WORK = Set.of(
            "java/lang/ClassLoader.addClass",
            "java/lang/ClassLoader.checkPackageAccess",
            "java/lang/ClassLoader.findNative",
            "java/lang/ClassLoader.loadClass",
            "java/lang/invoke/LambdaForm.compileToBytecode",
            "java/lang/invoke/LambdaForm.prepare",
            "java/lang/invoke/MethodHandle.asType",
            "java/lang/invoke/MethodHandle.updateForm",
            "java/lang/invoke/MethodHandleNatives.findMethodHandleType",
            "java/lang/invoke/MethodHandleNatives.linkCallSite",
            "java/lang/invoke/MethodHandleNatives.linkDynamicConstant",
            "java/lang/invoke/MethodHandleNatives.linkMethod",
            "java/lang/invoke/MethodHandleNatives.linkMethodHandleConstant",
            "java/lang/invoke/VarForm.resolveMemberName",
            "java/lang/invoke/VarHandle.getMethodHandleUncached",
            "jdk/internal/module/Modules.transformedByAgent",
            "sun/instrument/InstrumentationImpl.transform");

    /** The classes of the JDK whose native methods take no longer for a longer text, or are charged by length. */
    private static final Set<String> HARMLESS_NATIVES = Set.of(
            "java/lang/Class",
            "java/lang/Double",
            "java/lang/Float",
            "java/lang/Object",
            "java/lang/Runtime",
            "java/lang/StrictMath",
            "java/lang/StringUTF16",
            "java/lang/System",
            "java/lang/Thread",
            "java/lang/Throwable",
            "java/lang/ref/PhantomReference",
            "java/lang/ref/Reference",
            "java/lang/reflect/Array",
            "java/security/AccessController",
            "jdk/internal/misc/VM",
            "jdk/internal/reflect/DirectConstructorHandleAccessor$NativeAccessor",
            "jdk/internal/reflect/DirectMethodHandleAccessor$NativeAccessor",
            "jdk/internal/reflect/NativeConstructorAccessorImpl",
            "jdk/internal/reflect/NativeMethodAccessorImpl",
            "jdk/internal/reflect/Reflection",
            "jdk/internal/vm/vector/VectorSupport");

    private static final Set<String> BULK_MEMORY =
            Set.of("allocateMemory", "reallocateMemory", "setMemory", "copyMemory", "copySwapMemory");

    /** To hand work over, a thread must start, feed or wait for another. */
    private static final Set<String> HAND_OVERS = Set.of(
            "java/lang/Object.wait",
            "java/lang/Thread.onSpinWait",
            "java/lang/Thread.start",
            "java/lang/VirtualThread.start",
            "java/util/concurrent/ForkJoinPool.signalWork",
            "java/util/concurrent/ForkJoinTask.fork",
            "java/util/concurrent/FutureTask.get",
            "java/util/concurrent/ThreadPoolExecutor.execute",
            "java/util/concurrent/locks/LockSupport.park",
            "java/util/concurrent/locks/LockSupport.parkNanos",
            "java/util/concurrent/locks/LockSupport.unpark");

    private Policy() {}

    /** Leaves out the judge itself, and Unsafe, whose small methods compiled code replaces with single loads. */
    static boolean isInstrumented(String owner) {
        return !owner.startsWith("dev/srfistrings/costs/agent/")
                && !owner.startsWith("dev/srfistrings/costs/fork/")
                && !owner.startsWith("org/objectweb/asm/")
                && !owner.equals(UNSAFE);
    }

    /** The plumbing of method handles changes as it warms up, so only what it calls is counted. */
    static boolean countsSteps(String owner) {
        return !owner.startsWith("java/lang/invoke/") && !owner.equals("java/lang/Object");
    }

    static boolean isOneTimeWork(String owner, String method) {
        return method.equals("<clinit>") || ONE_TIME_WORK.contains(qualified(owner, method));
    }

    /** Returns why entering this method hides work, if it does. */
    static @Nullable String escapeOnEntry(String owner, String method) {
        if (HAND_OVERS.contains(qualified(owner, method))) {
            return "work on another thread";
        }
        return owner.startsWith("jdk/internal/foreign/abi/") ? "a foreign function" : null;
    }

    /** Returns why calling this method hides work, if it does. */
    static @Nullable String escapeOnCall(String owner, String method, boolean knownNative) {
        if (owner.equals(UNSAFE) && BULK_MEMORY.contains(method)) {
            return "the bulk memory operation Unsafe.".concat(method);
        }
        boolean hidesWork = knownNative
                ? countsSteps(owner) && !HARMLESS_NATIVES.contains(owner)
                : owner.equals("java/lang/String") && method.equals("intern");
        return hidesWork ? nativeMethod(owner, method) : null;
    }

    static String nativeMethod(String owner, String method) {
        return "the native method ".concat(qualified(owner.replace('/', '.'), method));
    }

    /** Avoids {@code +}, whose linkage would load classes in the middle of a transformation. */
    private static String qualified(String owner, String method) {
        return owner.concat(".").concat(method);
    }
}

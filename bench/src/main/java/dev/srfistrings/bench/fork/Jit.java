package dev.srfistrings.bench.fork;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * The state of the JIT compilers at one moment.
 *
 * @param compileMillis the time spent on compilations that have ended
 * @param isBusy whether one is under way or waiting
 */
record Jit(long compileMillis, boolean isBusy) {
    /** Looking at the JIT itself makes a few small methods hot. */
    private static final int NEGLIGIBLE_MILLIS = 3;

    static Jit now() {
        boolean isBusy = queue().contains("::");
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        return new Jit(compiler == null ? 0 : compiler.getTotalCompilationTime(), isBusy);
    }

    boolean wasIdleSince(Jit earlier) {
        return !isBusy && compileMillis - earlier.compileMillis <= NEGLIGIBLE_MILLIS;
    }

    /** Returns what {@code jcmd Compiler.queue} prints: a line with {@code Class::method} for each compilation. */
    private static String queue() {
        try {
            ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
            return String.valueOf(
                    ManagementFactory.getPlatformMBeanServer().invoke(commands, "compilerQueue", null, null));
        } catch (JMException e) {
            return ""; // Not HotSpot: the compile time alone must do.
        }
    }
}

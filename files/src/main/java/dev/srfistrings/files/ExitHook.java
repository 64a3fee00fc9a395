package dev.srfistrings.files;

/** Saves or clears up if the JVM ends, as at Ctrl-C, before this is closed. */
public final class ExitHook implements AutoCloseable {
    private final Thread thread;

    public ExitHook(Runnable action) {
        thread = new Thread(action, "exit-hook");
        Runtime.getRuntime().addShutdownHook(thread);
    }

    /** Returns false if it is too late, and the action runs. */
    public boolean cancel() {
        try {
            Runtime.getRuntime().removeShutdownHook(thread);
            return true;
        } catch (IllegalStateException exiting) {
            return false;
        }
    }

    @Override
    public void close() {
        cancel();
    }
}

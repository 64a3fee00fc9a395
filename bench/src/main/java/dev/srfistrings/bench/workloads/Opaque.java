package dev.srfistrings.bench.workloads;

/** A value that the JIT must fetch anew each time, so that a call on it can be neither folded nor hoisted. */
final class Opaque<T> {
    private volatile T value;

    Opaque(T value) {
        this.value = value;
    }

    T get() {
        return value;
    }

    void set(T value) {
        this.value = value;
    }
}

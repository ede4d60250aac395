package org.ordstat.numerics;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that takes work. It is done once, and only if someone asks. Thread-safe. */
public final class Lazy<T> {
    private final Supplier<T> work;
    private @Nullable T value;

    public Lazy(Supplier<T> work) {
        this.work = work;
    }

    public synchronized T get() {
        if (value == null) {
            value = work.get();
        }
        return value;
    }
}

package org.ordstat.stress.reverse;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Warnings that take work. It is done once, and only if someone asks. */
final class Doubts {
    static final Doubts NONE = new Doubts(List::of);

    private final Supplier<List<String>> work;
    private @Nullable List<String> warnings;

    Doubts(Supplier<List<String>> work) {
        this.work = work;
    }

    static Doubts of(List<String> known) {
        return new Doubts(() -> known);
    }

    synchronized List<String> get() {
        if (warnings == null) {
            warnings = List.copyOf(work.get());
        }
        return warnings;
    }
}

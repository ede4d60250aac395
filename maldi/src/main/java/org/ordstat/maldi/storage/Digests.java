package org.ordstat.maldi.storage;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.ordstat.numerics.Chunks;

/** The checksums of a binary file. Each takes one sequential reading, so it is best made beside other work. */
public final class Digests {
    private final MappedFile binary;
    private final Map<String, String> byAlgorithm = new ConcurrentHashMap<>();
    private volatile boolean isAbandoned;

    public Digests(MappedFile binary) {
        this.binary = binary;
    }

    /** Does the work, and meanwhile makes these checksums. If the work fails they are abandoned, and so is this object. */
    public <T> T makeBeside(Set<String> algorithms, Chunks chunks, Supplier<T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        chunks.forEach(2, chunk -> {
            if (chunk == 1) {
                algorithms.forEach(this::of);
                return;
            }
            try {
                result.set(work.get());
            } finally {
                isAbandoned = result.get() == null;
            }
        });
        return Objects.requireNonNull(result.get());
    }

    /** Whether the file has all these checksums, which are in lower-case hex by algorithm. */
    public boolean match(Map<String, String> stated) {
        return stated.entrySet().stream().allMatch(sum -> of(sum.getKey()).equals(sum.getValue()));
    }

    private String of(String algorithm) {
        return byAlgorithm.computeIfAbsent(algorithm, missing -> binary.digest(missing, () -> isAbandoned));
    }
}

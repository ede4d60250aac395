package org.ordstat.spi;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;

/**
 * A listener that tells, once for each task and soon after its start, that the task will take long.
 *
 * <pre>{@code
 * Execution execution = Execution.defaults()
 *         .withProgress(Forecast.of(Duration.ofMinutes(1), (task, left) -> log.info("{}: {} to go", task, left)));
 * }</pre>
 */
public final class Forecast implements ProgressListener {
    /** A shorter watch would mostly see the JIT warm up. */
    private static final long WATCH_NANOS = 3_000_000_000L;

    private final Duration least;
    private final BiConsumer<String, Duration> hearer;
    private final LongSupplier clock;
    private final Map<String, Mark> starts = new HashMap<>();
    private final Set<String> told = new HashSet<>();

    private record Mark(long nanos, long done, long total) {}

    Forecast(Duration least, BiConsumer<String, Duration> hearer, LongSupplier clock) {
        this.least = Objects.requireNonNull(least, "least");
        this.hearer = Objects.requireNonNull(hearer, "hearer");
        this.clock = clock;
    }

    /** {@code hearer} gets the task's name and the time left, if that is at least {@code least}. */
    public static Forecast of(Duration least, BiConsumer<String, Duration> hearer) {
        Objects.requireNonNull(least, "least");
        Objects.requireNonNull(hearer, "hearer");
        return new Forecast(least, hearer, System::nanoTime);
    }

    @Override
    public synchronized void advanced(String task, long done, long total) {
        long now = clock.getAsLong();
        Mark start = starts.get(task);
        if (done >= total) {
            starts.remove(task);
        } else if (start == null || start.total != total || done < start.done) {
            starts.put(task, new Mark(now, done, total));
        } else if (now - start.nanos >= WATCH_NANOS && done > start.done) {
            Duration left = Duration.ofNanos(
                    (long) ((double) (now - start.nanos) * (double) (total - done) / (double) (done - start.done)));
            if (left.compareTo(least) >= 0 && told.add(task)) {
                hearer.accept(task, left);
            }
        }
    }

    @Override
    public String toString() {
        return "Forecast[least=" + least + "]";
    }
}

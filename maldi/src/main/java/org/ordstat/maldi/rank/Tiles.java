package org.ordstat.maldi.rank;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Chunks;
import org.ordstat.spi.Execution;

/** Reads all spectra in bounded memory, by tiles of neighbouring channels. */
public final class Tiles {

    /** A tile takes 32 MB at most, unless one channel alone is larger. */
    private static final int TILE_VALUES = 1 << 22;

    /** A wide tile fetches more of a spectrum for each cache miss, but the threads need enough tiles to share. */
    private static final int WIDEST_TILE = 128;

    private static final int ENOUGH_TILES = 30;
    private static final int NARROW_TILE = 32;

    /** Spectra that are transposed together, so that each write fills whole cache lines. */
    private static final int STRIP = 16;

    private Tiles() {}

    /** Work on neighbouring channels. One thread uses it at a time, so it may keep arrays between calls. */
    @FunctionalInterface
    public interface TileWork {
        /** {@code columns[i]} holds channel {@code first + i} of every spectrum, for i below {@code width}. */
        void accept(int first, int width, double[][] columns);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Worker(TileWork work, double[][] columns) {}

    /** Hands every channel to some worker. {@code footprint} is about the values that a worker keeps for a channel. */
    public static void forEach(Spectra spectra, Execution execution, long footprint, Supplier<TileWork> work) {
        int n = spectra.count();
        int wanted = Math.max(NARROW_TILE, Math.min(WIDEST_TILE, spectra.channels() / ENOUGH_TILES));
        int width = (int) Math.max(1, Math.min(wanted, TILE_VALUES / footprint));
        long bytesOfWorker = Double.BYTES * (width * footprint + 8L * n);
        long affordable = Math.max(1, Runtime.getRuntime().maxMemory() / 3 / bytesOfWorker);
        Queue<Worker> idle = new ConcurrentLinkedQueue<>();
        Chunks chunks = Chunks.on(execution.withThreads((int) Math.min(execution.threads(), affordable)));
        chunks.map("channels", (spectra.channels() - 1) / width + 1, tile -> {
            Worker worker = idle.poll();
            if (worker == null) {
                worker = new Worker(work.get(), new double[width][n]);
            }
            int first = tile * width;
            int used = Math.min(width, spectra.channels() - first);
            transpose(spectra, first, used, worker.columns());
            worker.work().accept(first, used, worker.columns());
            return idle.add(worker);
        });
    }

    private static void transpose(Spectra spectra, int first, int width, double[][] columns) {
        double[][] strip = new double[STRIP][width];
        for (int start = 0; start < spectra.count(); start += STRIP) {
            int rows = Math.min(STRIP, spectra.count() - start);
            for (int row = 0; row < rows; row++) {
                spectra.read(start + row, first, first + width, strip[row]);
            }
            for (int channel = 0; channel < width; channel++) {
                double[] column = columns[channel];
                for (int row = 0; row < rows; row++) {
                    column[start + row] = strip[row][channel];
                }
            }
        }
    }
}

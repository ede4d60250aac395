package org.ordstat.maldi.sweep;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.spi.Execution;

/** The ways to read all spectra in bounded memory: by spectrum, or by tiles of neighbouring channels. */
public final class Passes {
    private static final int CHUNK_VALUES = 1 << 20;

    /** A tile takes 32 MB at most, unless one channel alone is larger. */
    private static final int TILE_VALUES = 1 << 22;

    /** A wide tile fetches more of a spectrum for each cache miss, but the threads need enough tiles to share. */
    private static final int WIDEST_TILE = 128;

    private static final int ENOUGH_TILES = 30;
    private static final int NARROW_TILE = 32;

    /** Spectra that are transposed together, so that each write fills whole cache lines. */
    private static final int STRIP = 16;

    /** The widest stretch of channels that one chunk sums. */
    private static final int BAND = 2048;

    private Passes() {}

    /** Work on neighbouring channels. One thread uses it at a time, so it may keep arrays between calls. */
    @FunctionalInterface
    public interface TileWork {
        /** {@code columns[i]} holds channel {@code first + i} of every spectrum, for i below {@code width}. */
        void accept(int first, int width, double[][] columns);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Worker(TileWork work, double[][] columns) {}

    public static double sum(double[] values) {
        return Dots.sum(values, 0, values.length);
    }

    public static double[] bySpectrum(
            Spectra spectra, Execution execution, String task, ToDoubleFunction<double[]> summary) {
        double[] results = new double[spectra.count()];
        int rows = Math.max(1, CHUNK_VALUES / spectra.channels());
        Chunks.on(execution).map(task, (spectra.count() - 1) / rows + 1, chunk -> {
            double[] spectrum = new double[spectra.channels()];
            for (int row = chunk * rows; row < Math.min(results.length, (chunk + 1L) * rows); row++) {
                spectra.read(row, 0, spectrum.length, spectrum);
                results[row] = summary.applyAsDouble(spectrum);
            }
            return chunk;
        });
        return results;
    }

    public static double[] mean(Spectra spectra, Execution execution) {
        double[] mean = new double[spectra.channels()];
        Chunks.on(execution).map("mean spectrum", (mean.length - 1) / BAND + 1, chunk -> {
            int from = chunk * BAND;
            double[] sums = new double[Math.min(BAND, mean.length - from)];
            double[] part = new double[sums.length];
            for (int row = 0; row < spectra.count(); row++) {
                Chunks.stopIfInterrupted();
                spectra.read(row, from, from + sums.length, part);
                for (int i = 0; i < sums.length; i++) {
                    sums[i] += part[i];
                }
            }
            for (int i = 0; i < sums.length; i++) {
                mean[from + i] = sums[i] / spectra.count();
            }
            return chunk;
        });
        return Checks.allFinite("the mean spectrum", mean);
    }

    /** Hands every channel to some worker. {@code footprint} is about the values that a worker keeps for a channel. */
    public static void byTile(Spectra spectra, Execution execution, long footprint, Supplier<TileWork> work) {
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

package org.ordstat.maldi.spectra;

import java.util.function.ToDoubleFunction;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.spi.Execution;

/** Summaries of spectra that read them one at a time, in bounded memory. */
final class RowPasses {
    private static final int CHUNK_VALUES = 1 << 20;

    /** The widest stretch of channels that one chunk sums. */
    private static final int BAND = 2048;

    private RowPasses() {}

    static double[] bySpectrum(
            Spectra.Source spectra,
            int count,
            int channels,
            Execution execution,
            String task,
            ToDoubleFunction<double[]> summary) {
        double[] results = new double[count];
        int rows = Math.max(1, CHUNK_VALUES / channels);
        Chunks.on(execution).map(task, (count - 1) / rows + 1, chunk -> {
            double[] spectrum = new double[channels];
            for (int row = chunk * rows; row < Math.min(results.length, (chunk + 1L) * rows); row++) {
                spectra.read(row, 0, spectrum.length, spectrum);
                results[row] = summary.applyAsDouble(spectrum);
            }
            return chunk;
        });
        return results;
    }

    static double[] mean(Spectra.Source spectra, int count, int channels, Execution execution) {
        double[] mean = new double[channels];
        Chunks.on(execution).map("mean spectrum", (mean.length - 1) / BAND + 1, chunk -> {
            int from = chunk * BAND;
            double[] sums = new double[Math.min(BAND, mean.length - from)];
            double[] part = new double[sums.length];
            for (int row = 0; row < count; row++) {
                Chunks.stopIfInterrupted();
                spectra.read(row, from, from + sums.length, part);
                for (int i = 0; i < sums.length; i++) {
                    sums[i] += part[i];
                }
            }
            for (int i = 0; i < sums.length; i++) {
                mean[from + i] = sums[i] / count;
            }
            return chunk;
        });
        return Checks.allFinite("the mean spectrum", mean);
    }
}

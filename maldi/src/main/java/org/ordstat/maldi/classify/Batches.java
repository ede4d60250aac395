package org.ordstat.maldi.classify;

import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.spi.Execution;

/** A model's probabilities for all spectra, which are read a batch at a time. */
final class Batches {
    /** A batch stays in the cache while every tree passes over it. */
    private static final int VALUES = 1 << 15;

    private static final int FEWEST_ROWS = 16;
    private static final int MOST_ROWS = 2048;

    private Batches() {}

    /** {@code seen} gets every batch with the index of its first spectrum, on any thread. */
    static double[] probabilities(
            Classifier.Model model, Spectra spectra, ObjIntConsumer<double[][]> seen, Execution execution) {
        int size = Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, VALUES / spectra.channels()));
        double[] all = new double[spectra.count()];
        Chunks.on(execution).map("predictions", (all.length - 1) / size + 1, batch -> {
            double[][] rows = IntStream.range(batch * size, Math.min(all.length, (batch + 1) * size))
                    .mapToObj(spectra::spectrum)
                    .toArray(double[][]::new);
            seen.accept(rows, batch * size);
            double[] own = model.probabilities(rows);
            Checks.count("The number of the classifier's probabilities", own.length, rows.length, rows.length);
            for (int i = 0; i < own.length; i++) {
                all[batch * size + i] = Checks.probability("The classifier's probability", own[i]);
            }
            return batch;
        });
        return all;
    }
}

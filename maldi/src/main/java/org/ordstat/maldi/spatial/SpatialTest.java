package org.ordstat.maldi.spatial;

import java.util.Arrays;
import org.ordstat.numerics.Checks;
import org.ordstat.spi.Execution;
import java.util.stream.IntStream;
import org.ordstat.maldi.spectra.Labels;
import java.util.List;
import org.ordstat.maldi.axis.RunningMedian;
import org.ordstat.maldi.spectra.Spectra;
import org.apache.commons.statistics.distribution.TDistribution;
import org.ordstat.maldi.sweep.Tiles;
/**
 * The test of the AUC where neighbouring pixels are alike.
 *
 * <p>The AUC is a contrast of the cells' mean ranks. Under each {@link NoiseModel} it has a t test, and the p-value is the mean of
 * theirs, weighted by the restricted likelihood. So it allows for not knowing how smooth a channel is, which is what decides the
 * far tail.
 */
public final class SpatialTest {
    /** A model with less of the weight moves no p-value above 1e-15 or so. Smaller ones rest on the likelier models. */
    private static final double NEGLIGIBLE = 1e-18;

    private final Labels labels;
    private final Cells cells;
    private final List<NoiseModel> models;
    private final double[] classSizes;
    private final TDistribution law;
    private final double[] pValues;
    private final double[] inflations;

    private SpatialTest(Labels labels, int channels) {
        this.labels = labels;
        cells = new Cells(labels);
        Checks.count("The number of distinct places for a spatial test", cells.count, 10, Integer.MAX_VALUE);
        models = NoiseModel.family(cells);
        classSizes = new double[] {labels.count() - labels.positives(), labels.positives()};
        law = TDistribution.of(cells.count - 2);
        pValues = new double[channels];
        inflations = new double[channels];
    }

    /** The labels have two classes, and pixels. */
    public static SpatialTest of(Spectra spectra, Labels labels, Execution execution) {
        SpatialTest test = new SpatialTest(labels, spectra.channels());
        Tiles.forEach(spectra, execution, spectra.count(), () -> {
            Residuals residuals = new Residuals(labels);
            return (first, width, columns) -> test.testTile(first, width, columns, residuals);
        });
        return test;
    }

    /** It is 0 for a channel that is constant in each class, of which the cells say nothing. */
    public double pValue(int channel) {
        return pValues[channel];
    }

    /** To how many independent pixels the smaller class amounts, in the median channel. */
    public double patches() {
        double[] known = Arrays.stream(inflations).filter(value -> value > 0).toArray();
        return Math.min(classSizes[0], classSizes[1]) / (known.length == 0 ? 1 : Math.max(1, RunningMedian.ofAll(known)));
    }

    /**
     * What the pixels of a channel say beyond their cells.
     *
     * @param difference that of the mean ranks, shrunk where the smaller class varies more
     * @param skewness that of the difference if the pixels were independent, in its own direction
     */
    private record Contrast(double difference, double skewness) {}

    private void testTile(int first, int width, double[][] columns, Residuals residuals) {
        double[][] means = new double[cells.count][width];
        Contrast[] contrasts = new Contrast[width];
        for (int channel = 0; channel < width; channel++) {
            residuals.fill(columns[channel]);
            contrasts[channel] = contrast(residuals);
            double[] own = cells.means(residuals.values);
            for (int cell = 0; cell < own.length; cell++) {
                means[cell][channel] = own[cell];
            }
        }
        double[][] room = new double[cells.count][width];
        List<double[]> squares = models.stream().map(model -> model.squares(means, room)).toList();
        for (int i = 0; i < width; i++) {
            int channel = i;
            double[] own = squares.stream().mapToDouble(all -> all[channel]).toArray();
            if (Arrays.stream(own).allMatch(value -> value > 0)) {
                average(first + channel, contrasts[channel], own);
            }
        }
    }

    private Contrast contrast(Residuals residuals) {
        double all = 0;
        double ofOnes = 0;
        double cubes = 0;
        for (int row = 0; row < residuals.values.length; row++) {
            double square = residuals.values[row] * residuals.values[row];
            all += square;
            ofOnes += labels.classOf(row) * square;
            cubes += square * residuals.values[row];
        }
        double n = residuals.values.length;
        double zeros = 1 / classSizes[0];
        double ones = 1 / classSizes[1];
        double pooled = all / n * (zeros + ones);
        double welch = (all - ofOnes) * zeros * zeros + ofOnes * ones * ones;
        double skewness = cubes / n * (ones * ones - zeros * zeros) / Math.pow(pooled, 1.5);
        return new Contrast(Math.abs(residuals.difference) / Math.sqrt(Math.max(1, welch / pooled)), Math.signum(residuals.difference) * skewness);
    }

    private void average(int channel, Contrast contrast, double[] squares) {
        double[] logs = IntStream.range(0, squares.length).mapToDouble(k -> models.get(k).logLikelihood(squares[k])).toArray();
        double best = Arrays.stream(logs).max().orElseThrow();
        double total = 0;
        double pValue = 0;
        double inflation = 0;
        for (int k = 0; k < logs.length; k++) {
            double weight = Math.exp(logs[k] - best);
            if (weight > NEGLIGIBLE) {
                NoiseModel model = models.get(k);
                double t = contrast.difference() / Math.sqrt(squares[k] / (cells.count - 2) * model.varianceOfDifference);
                total += weight;
                inflation += weight * model.inflation;
                pValue += weight * 2 * law.survivalProbability(normalised(t, contrast.skewness() * Math.sqrt(model.inflation)));
            }
        }
        pValues[channel] = pValue / total;
        inflations[channel] = inflation / total;
    }

    /**
     * A sparse channel has few patches, and one that falls on the smaller class makes a long tail. This is Wilson and Hilferty's
     * cube root for a gamma law of that skewness. The short tail is left alone.
     */
    private static double normalised(double t, double skewness) {
        return skewness < 1e-6 ? t : 6 / skewness * (Math.cbrt(1 + skewness * t / 2) - 1);
    }
}

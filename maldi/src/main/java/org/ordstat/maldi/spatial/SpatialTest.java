package org.ordstat.maldi.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.ordstat.maldi.axis.Spans;
import org.ordstat.maldi.design.Lattice;
import org.ordstat.maldi.rank.Tiles;
import org.ordstat.maldi.spatial.NoiseModel.Fit;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Shuffles;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Execution;

/**
 * The test of the AUC where neighbouring pixels are alike.
 *
 * <p>The AUC is a contrast of the cells' mean ranks. Under each {@link NoiseModel} it has a t test, and the p-value is the mean of
 * theirs, weighted by the restricted likelihood. So it allows for not knowing how smooth a channel is, which is what decides the
 * far tail. The models' prior weights are learnt from the section's channels, which are often alike in that.
 *
 * <p>So is the variance of a slope along each trend. The contrast loses what a channel's slopes are expected to add to it.
 */
public final class SpatialTest {
    /** A model with less of the weight moves no p-value above 1e-15 or so. Smaller ones rest on the likelier models. */
    private static final double NEGLIGIBLE = 1e-18;

    /** Chance patches took up to two thirds of the variance in trials. A peak that only one class has takes nearly all. */
    private static final double MOST_RESTORED = 3;

    private static final int LEARNT_FROM = 128;
    private static final int EM_STEPS = 10;

    /** This share of the prior stays as it was, for a channel that is unlike the others; and more of it if they are few. */
    private static final double LEAST_EVEN = 0.1;

    private static final double EVEN_CHANNELS = 3;

    /** A channel whose slope has a greater squared z gets a share of its own. */
    private static final double OWN_SLOPE = 9;

    private final Labels labels;
    private final Cells cells;
    private final List<NoiseModel> models;
    private final double[] classSizes;
    private final TDistribution law;
    private final double[] prior;

    /** See {@link Fit}. */
    private final double[] slopeShares = new double[Lattice.TRENDS];

    private final double[] pValues;
    private final double[] inflations;

    private SpatialTest(Labels labels, int channels) {
        this.labels = labels;
        cells = new Cells(labels);
        Checks.count("The number of distinct places for a spatial test", cells.count, 10, Integer.MAX_VALUE);
        models = NoiseModels.of(cells);
        classSizes = new double[] {labels.count() - labels.positives(), labels.positives()};
        law = TDistribution.of(cells.count - 2);
        double weights = models.stream().mapToDouble(model -> model.weight).sum();
        prior = Vectors.ofEach(models, model -> model.weight / weights);
        pValues = new double[channels];
        inflations = new double[channels];
    }

    /** The labels have two classes, and pixels. */
    public static SpatialTest of(Spectra spectra, Labels labels, Execution execution) {
        SpatialTest test = new SpatialTest(labels, spectra.channels());
        int[] some = Shuffles.evenlySpread(spectra.channels(), LEARNT_FROM);
        Channel[] sample = new Channel[some.length];
        test.forEach(Spans.picked(spectra, some), execution, (channel, index) -> sample[index] = channel);
        test.learnPrior(Arrays.stream(sample).filter(Objects::nonNull).toList());
        if (some.length < spectra.channels()) {
            test.forEach(spectra, execution, test::average);
        } else {
            IntStream.of(some)
                    .filter(index -> sample[index] != null)
                    .forEach(index -> test.average(sample[index], index));
        }
        return test;
    }

    /** It is 0 for a channel that is constant in each class, of which the cells say nothing. */
    public double pValue(int channel) {
        return pValues[channel];
    }

    /** To how many independent pixels the smaller class amounts, in the median channel. */
    public double patches() {
        double[] known = Vectors.where(inflations, value -> value > 0);
        return Math.min(classSizes[0], classSizes[1]) / (known.length == 0 ? 1 : Math.max(1, Vectors.median(known)));
    }

    /**
     * What the pixels of a channel say beyond their cells.
     *
     * @param difference that of the mean ranks
     * @param widening by how much the residuals understate its variance
     * @param skewness that of the difference if the pixels were independent, in its own direction
     */
    private record Contrast(double difference, double widening, double skewness) {}

    /** With its fit under each model. */
    private record Channel(Contrast contrast, List<Fit> fits) {}

    /** It passes over the channels that are constant in each class. */
    private void forEach(Spectra spectra, Execution execution, ObjIntConsumer<Channel> action) {
        Tiles.forEach(spectra, execution, spectra.count(), () -> {
            Residuals residuals = new Residuals(labels);
            return (first, width, columns) ->
                    fitTile(width, columns, residuals, (channel, index) -> action.accept(channel, first + index));
        });
    }

    /** Some steps of EM for the weights of a mixture of the models, and the slopes' shares by their moments. */
    private void learnPrior(List<Channel> sample) {
        double even = Math.max(LEAST_EVEN, EVEN_CHANNELS / (EVEN_CHANNELS + sample.size()));
        double[] first = prior.clone();
        for (int step = 0; step < EM_STEPS && !sample.isEmpty(); step++) {
            List<double[]> posteriors = sample.stream()
                    .map(channel -> posterior(channel, slopeShares))
                    .toList();
            double[] shares = slopeShares.clone();
            Arrays.setAll(
                    slopeShares,
                    trend -> Math.max(
                            0,
                            1
                                    - sample.size()
                                            / Vectors.sum(
                                                    sample.size(),
                                                    i -> evidence(sample.get(i), posteriors.get(i), trend, shares))));
            Arrays.setAll(
                    prior,
                    k -> even * first[k]
                            + (1 - even)
                                    * posteriors.stream()
                                            .mapToDouble(weights -> weights[k])
                                            .sum()
                                    / sample.size());
        }
    }

    private double[] posterior(Channel channel, double[] shares) {
        double[] weights = Vectors.of(prior.length, k -> channel.fits().get(k).logLikelihood(shares));
        double best = Vectors.max(weights);
        Arrays.setAll(weights, k -> prior[k] * Math.exp(weights[k] - best));
        double total = Dots.sum(weights);
        Arrays.setAll(weights, k -> weights[k] / total);
        return weights;
    }

    private static double evidence(Channel channel, double[] weights, int trend, double[] shares) {
        double mean = 0;
        for (int k = 0; k < weights.length; k++) {
            mean += weights[k] * channel.fits().get(k).evidence(trend, shares);
        }
        return mean;
    }

    private void fitTile(int width, double[][] columns, Residuals residuals, ObjIntConsumer<Channel> action) {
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
        List<Fit[]> fits = models.stream().map(model -> model.fit(means, room)).toList();
        for (int i = 0; i < width; i++) {
            int channel = i;
            List<Fit> own = fits.stream().map(all -> all[channel]).toList();
            if (own.stream().allMatch(fit -> fit.squares > 0)) {
                action.accept(new Channel(contrasts[channel], own), channel);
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
        // Where most values tie, a patch that fills a class takes much of the channel's variance out of the residuals.
        double total = all + residuals.difference * residuals.difference / (zeros + ones);
        double tied = Math.cbrt(Math.max(0, 1 - 12 * total / (n * n * n - n)));
        double widening = Math.max(1, welch / pooled) * Math.pow(Math.min(MOST_RESTORED, total / all), tied);
        return new Contrast(residuals.difference, widening, Math.signum(residuals.difference) * skewness);
    }

    private void average(Channel channel, int index) {
        double[] usual = posterior(channel, slopeShares);
        double[] shares = Vectors.of(
                slopeShares.length,
                trend -> Math.max(slopeShares[trend], 1 - OWN_SLOPE / evidence(channel, usual, trend, slopeShares)));
        double[] weights = Arrays.equals(shares, slopeShares) ? usual : posterior(channel, shares);
        Contrast contrast = channel.contrast();
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] > NEGLIGIBLE) {
                Fit fit = channel.fits().get(k);
                double variance = models.get(k).variance(shares);
                double inflation = variance / models.get(k).varianceIfIndependent;
                double t = Math.abs(contrast.difference() - fit.drift(shares))
                        / Math.sqrt(contrast.widening() * fit.scale(shares) * variance);
                inflations[index] += weights[k] * inflation;
                pValues[index] += weights[k]
                        * 2
                        * law.survivalProbability(normalised(t, contrast.skewness() * Math.sqrt(inflation)));
            }
        }
    }

    /**
     * A sparse channel has few patches, and one that falls on the smaller class makes a long tail. This is Wilson and Hilferty's
     * cube root for a gamma law of that skewness. The short tail is left alone.
     */
    private static double normalised(double t, double skewness) {
        return skewness < 1e-6 ? t : 6 / skewness * (Math.cbrt(1 + skewness * t / 2) - 1);
    }
}

package org.ordstat.timeseries.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.timeseries.volatility.Feature;
import org.ordstat.timeseries.volatility.MeanFeature;
import org.ordstat.timeseries.volatility.Segment;

/** A series, scaled by a power of two so that no power of it underflows, with a feature's estimate on any stretch. */
public final class Series {
    /** δ as a share of the series' own moment. It gives a block of zeros a logarithm. */
    private static final double FLOOR = 1e-12;

    private final double[] values;
    /** The data are the values times 2 to this power. */
    private final int exponent;

    private final Feature feature;
    private final double delta;

    /** What a signed feature's estimates are divided by, so that they are those of the standardised series. */
    private final double unit;
    /** For a mean feature, the running sums of its terms as pairs, so that a quiet stretch after a loud one keeps its digits. */
    private final double[] sumHigh;

    private final double[] sumLow;

    private Series(double[] data, int dataExponent, Feature feature) {
        int shift = Math.getExponent(Arrays.stream(data).map(Math::abs).max().orElseThrow());
        values = Vectors.map(data, value -> Math.scalb(value, -shift));
        exponent = dataExponent + shift;
        this.feature = feature;
        int degree = feature.degree();
        delta = Math.max(
                Double.MIN_NORMAL,
                FLOOR
                        * Arrays.stream(values)
                                .map(value -> Math.pow(Math.abs(value), degree))
                                .average()
                                .orElseThrow());
        unit = feature.isSigned() && !Standardised.isConstant(values)
                ? Math.pow(new Standardised(values).unit, degree)
                : 1;
        sumHigh = new double[feature instanceof MeanFeature ? values.length + 1 : 0];
        sumLow = new double[sumHigh.length];
        for (int i = 0; i < sumHigh.length - 1; i++) {
            double term = checked(((MeanFeature) feature).term(values[i]));
            sumHigh[i + 1] = sumHigh[i] + term;
            double added = sumHigh[i + 1] - sumHigh[i];
            sumLow[i + 1] = sumLow[i] + ((sumHigh[i] - (sumHigh[i + 1] - added)) + (term - added));
        }
    }

    public static Series of(double[] data, Feature feature, boolean centred) {
        Checks.count("The length of the series", Checks.allFinite("the series", data).length, 2, Integer.MAX_VALUE);
        if (Arrays.stream(data).allMatch(value -> value == data[0])) {
            throw new InvalidInputException("Every value of the series is " + data[0] + ", so it has no volatility.");
        }
        double mean = centred ? Vectors.sum(data, value -> value / data.length) : 0;
        return new Series(Vectors.map(data, value -> value - mean), 0, feature);
    }

    /** A stretch as a series of its own. */
    public Series part(int from, int to) {
        return new Series(Arrays.copyOfRange(values, from, to), exponent, feature);
    }

    public int size() {
        return values.length;
    }

    /** The scaled values; not to be changed. */
    public double[] values() {
        return values;
    }

    public Feature feature() {
        return feature;
    }

    public double delta() {
        return delta;
    }

    /** The sum of a mean feature's terms. */
    public double termSum(int from, int to) {
        return Math.max(0, (sumHigh[to] - sumHigh[from]) + (sumLow[to] - sumLow[from]));
    }

    public double estimate(int from, int to) {
        return feature instanceof MeanFeature mean
                ? Math.pow(termSum(from, to) / (to - from), mean.power())
                : checked(feature.estimate(values, from, to));
    }

    /** An estimate on the scale on which estimates are compared: its logarithm, or if it is signed, standardised. */
    public double level(double estimate) {
        return feature.isSigned() ? estimate / unit : Math.log(estimate + delta);
    }

    public double level(int from, int to) {
        return level(estimate(from, to));
    }

    /** Of the size of the estimates' differences. */
    public double typicalSize() {
        return feature.isSigned() ? unit : estimate(0, size());
    }

    public boolean isAboutZero() {
        return StandardFeatures.isAboutZero(feature);
    }

    /** Terms whose mean moves as the feature does, if it is a {@link CentredFeature}. */
    public Optional<double[]> scores() {
        return feature instanceof CentredFeature centred ? Optional.of(centred.scores(values)) : Optional.empty();
    }

    /** Each value less the mean of its stretch. */
    private double[] residuals(int[] ends) {
        return IntStream.range(0, ends.length)
                .boxed()
                .flatMapToDouble(
                        i -> Arrays.stream(Vectors.centred(Arrays.copyOfRange(values, start(ends, i), ends[i]))))
                .toArray();
    }

    /** An estimate in the units of the data. */
    public double unscaled(double estimate) {
        return Math.scalb(estimate, exponent * feature.degree());
    }

    /** Σ length · log(estimate + δ) in the units of the data; for a signed feature, −Σ length · (level − the whole series' level)². */
    public double cost(int[] ends) {
        if (feature.isSigned()) {
            double whole = level(0, size());
            return 0
                    - Vectors.sum(
                            ends.length, i -> length(ends, i) * Math.pow(level(start(ends, i), ends[i]) - whole, 2));
        }
        return Vectors.sum(ends.length, i -> (ends[i] - start(ends, i)) * level(start(ends, i), ends[i]))
                + Math.log(2) * exponent * feature.degree() * size();
    }

    public List<Segment> segments(int[] ends) {
        List<Segment> segments = new ArrayList<>();
        double[] sizes = isAboutZero() ? values : residuals(ends);
        for (int i = 0; i < ends.length; i++) {
            int from = start(ends, i);
            segments.add(new Segment(
                    from,
                    ends[i],
                    Math.scalb(Math.sqrt(StandardFeatures.VOLATILITY.estimate(sizes, from, ends[i])), exponent),
                    unscaled(estimate(from, ends[i]))));
        }
        return segments;
    }

    public List<Caveat> meanCaveats() {
        return isAboutZero() ? SeriesChecks.ofMean(values) : List.of();
    }

    /** Where stretch i begins. */
    public static int start(int[] ends, int i) {
        return i == 0 ? 0 : ends[i - 1];
    }

    public static int length(int[] ends, int i) {
        return ends[i] - start(ends, i);
    }

    private double checked(double estimate) {
        if (!((estimate >= 0 || feature.isSigned()) && Double.isFinite(estimate))) {
            throw new InvalidInputException("The feature gave " + estimate + ", but must be finite and not negative.");
        }
        return estimate;
    }
}

package org.ordstat.timeseries.block;

import java.util.Arrays;
import java.util.Locale;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;
import org.ordstat.timeseries.volatility.Feature;

/** The built-in features that find the centre of a stretch themselves. Each is, to the first order, a mean of scores. */
enum CentredFeature implements Feature {
    MEAN,
    MEDIAN,
    /** m₃/m₂^(3/2) of the moments about the stretch's mean; 0 for equal values. */
    SKEWNESS,
    /** The median distance from the median, with no factor. */
    MAD;

    @Override
    public double estimate(double[] values, int from, int to) {
        double[] part = Arrays.copyOfRange(values, from, to);
        return switch (this) {
            case MEAN -> Dots.sum(part, 0, part.length) / part.length;
            case MEDIAN -> Vectors.median(part);
            case SKEWNESS -> skewness(standardised(part));
            case MAD -> Vectors.median(distances(part));
        };
    }

    /** Each value's influence on the estimate, up to a shift and a factor. */
    double[] scores(double[] values) {
        return switch (this) {
            case MEAN -> values;
            case MEDIAN -> signsAboutMedian(values);
            case SKEWNESS -> {
                double[] standard = standardised(values);
                double skewness = skewness(standard);
                yield Vectors.map(standard, z -> z * (z * (z - 1.5 * skewness) - 3));
            }
            case MAD -> signsAboutMedian(distances(values));
        };
    }

    private static double[] distances(double[] values) {
        double median = Vectors.median(values);
        return Vectors.map(values, value -> Math.abs(value - median));
    }

    private static double[] signsAboutMedian(double[] values) {
        double median = Vectors.median(values);
        return Vectors.map(values, value -> Math.signum(value - median));
    }

    private static double[] standardised(double[] values) {
        return Standardised.isConstant(values) ? new double[values.length] : new Standardised(values).values;
    }

    private static double skewness(double[] standard) {
        double sum = 0;
        for (double z : standard) {
            sum += z * z * z;
        }
        return sum / standard.length;
    }

    @Override
    public int degree() {
        return this == SKEWNESS ? 0 : 1;
    }

    @Override
    public boolean isSigned() {
        return this != MAD;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

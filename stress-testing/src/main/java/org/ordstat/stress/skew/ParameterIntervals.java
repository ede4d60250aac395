package org.ordstat.stress.skew;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;
import org.ordstat.stress.fitting.Refits;
import org.ordstat.stress.likelihood.Interval;
import org.ordstat.stress.matrix.Rows;

/**
 * Percentile intervals from a parametric bootstrap, each for its parameter alone.
 *
 * @param scale of the roots of the dispersion's diagonal
 * @param degreesOfFreedom a single point if df was not fitted; its upper end may be infinite
 */
public record ParameterIntervals(
        List<Interval> location,
        List<Interval> scale,
        List<Interval> skewness,
        Interval degreesOfFreedom,
        List<Assumption> assumes,
        List<Caveat> caveats)
        implements Qualified {
    public ParameterIntervals {
        location = List.copyOf(location);
        scale = List.copyOf(scale);
        skewness = List.copyOf(skewness);
        assumes = List.copyOf(assumes);
        caveats = List.copyOf(caveats);
    }

    /** @deprecated Its sentences have no kind. Use the canonical constructor. */
    @Deprecated
    public ParameterIntervals(
            List<Interval> location,
            List<Interval> scale,
            List<Interval> skewness,
            Interval degreesOfFreedom,
            List<String> warnings) {
        this(location, scale, skewness, degreesOfFreedom, List.of(), Caveat.ofWarnings(warnings));
    }

    /** The location, the scales, the skewness, and 1/df, which is finite. */
    static double[] flat(SkewModel model) {
        double[][] dispersion = model.dispersion();
        double[] scales = Vectors.of(dispersion.length, j -> Math.sqrt(dispersion[j][j]));
        return Stream.of(model.location(), scales, model.skewness(), new double[] {1 / model.degreesOfFreedom()})
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    static ParameterIntervals of(Refits<double[]> refits, double confidence) {
        List<Interval> all = Arrays.stream(Rows.transposed(refits.results().toArray(double[][]::new)))
                .map(values -> new Interval(
                        Vectors.quantile(values, (1 - confidence) / 2), Vectors.quantile(values, (1 + confidence) / 2)))
                .toList();
        int d = all.size() / 3;
        Interval inverseDf = all.get(3 * d);
        return new ParameterIntervals(
                all.subList(0, d),
                all.subList(d, 2 * d),
                all.subList(2 * d, 3 * d),
                new Interval(1 / inverseDf.upper(), 1 / inverseDf.lower()),
                List.of(Assumption.STATED_MODEL, Assumption.INDEPENDENT_PERIODS),
                refits.caveats());
    }
}

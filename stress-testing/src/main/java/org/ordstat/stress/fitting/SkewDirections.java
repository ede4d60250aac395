package org.ordstat.stress.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Vectors;
import org.ordstat.stress.matrix.Rows;

/** The directions in which whitened data are most skewed. The likelihood's maxima lie near them. */
final class SkewDirections {
    private static final int POWER_STEPS = 8;
    /** Directions whose cosine is above this lead to the same maximum. */
    private static final double ALIKE = 0.9;

    private final double[][] columns;

    /** Far rows are drawn in by their weight under the t law, as third moments may not exist. */
    SkewDirections(double[][] whitened, double df) {
        double[][] rows = Rows.transposed(whitened);
        for (int i = 0; i < rows.length && Double.isFinite(df); i++) {
            rows[i] = Vectors.times(Math.sqrt((df + whitened.length) / (df + Dots.dot(rows[i], rows[i]))), rows[i]);
        }
        columns = Rows.centredColumns(rows);
    }

    /** Unit vectors: that of Σ|z|²z, then the distinct peaks of the third moment, then random ones. They are the same for any seed. */
    List<double[]> best(int count) {
        double[] squares = new double[columns[0].length];
        for (double[] column : columns) {
            Arrays.setAll(squares, i -> squares[i] + column[i] * column[i]);
        }
        double[] overall = unit(Rows.times(columns, squares));
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(RandomStreams.stream(0, 0));
        Supplier<double[]> random = () -> unit(normal.samples(columns.length).toArray());
        List<double[]> chosen = new ArrayList<>(List.of(overall));
        List<double[]> peaks = Stream.concat(
                        Stream.of(overall), Stream.generate(random).limit(3L * (count - 1)))
                .map(this::climb)
                .sorted(Comparator.comparingDouble(peak -> -Vectors.norm(peak)))
                .map(SkewDirections::unit)
                .toList();
        for (double[] peak : peaks) {
            if (chosen.size() < count && chosen.stream().allMatch(known -> Dots.dot(known, peak) < ALIKE)) {
                chosen.add(peak);
            }
        }
        if (columns.length == 1) {
            return List.of(overall, Vectors.times(-1, overall));
        }
        while (chosen.size() < count) {
            chosen.add(random.get());
        }
        return chosen;
    }

    /** The tensor power method. The result's length is the sum of cubes along it. */
    private double[] climb(double[] start) {
        double[] direction = start;
        for (int step = 0; step < POWER_STEPS; step++) {
            double[] projections = Rows.combination(columns, unit(direction));
            Vectors.multiply(projections, projections, projections);
            direction = Rows.times(columns, projections);
        }
        return direction;
    }

    /** Data that are exactly symmetric prefer no direction, and get the diagonal. */
    private static double[] unit(double[] vector) {
        double length = Vectors.norm(vector);
        return Vectors.map(vector, value -> length > 0 ? value / length : 1 / Math.sqrt(vector.length));
    }
}

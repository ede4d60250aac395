package org.ordstat.mixture.ecme;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ordstat.mixture.matrix.Columns;
import org.ordstat.mixture.matrix.ScaleMatrix;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/** The data by column, and their weighted moments. */
final class Observations {
    /** Rows that a robust start looks at. */
    private static final int GLANCE = 101;

    private final double[][] columns;
    private final double[][] scaled;
    private final int count;

    Observations(double[][] rows) {
        int dimension = Checks.count(
                "The number of columns", rows.length == 0 ? 1 : rows[0].length, 1, ScaleMatrix.MOST_DIMENSIONS);
        if (rows.length <= dimension) {
            throw new InvalidInputException("A fit in dimension " + dimension + " needs at least " + (dimension + 1)
                    + " rows, but there are " + rows.length + ".");
        }
        columns = Columns.of(rows, dimension);
        count = rows.length;
        scaled = new double[dimension][count];
    }

    int count() {
        return count;
    }

    int dimension() {
        return columns.length;
    }

    double[] distances(ScaleMatrix scale, double[] location) {
        return scale.distances(columns, location);
    }

    /** Squared distances from the columns' medians in units of their median deviations, which no outlier moves. */
    double[] robustDistances() {
        double[] distances = new double[count];
        for (int j = 0; j < dimension(); j++) {
            double[] column = columns[j];
            int size = Math.min(count, GLANCE);
            double[] glance = IntStream.range(0, size)
                    .mapToDouble(i -> column[(int) ((long) i * count / size)])
                    .sorted()
                    .toArray();
            double median = glance[size / 2];
            double spread = (glance[3 * size / 4] - glance[size / 4]) / 1.35;
            if (spread == 0) {
                spread = Vectors.sum(column, x -> Math.abs(x - median)) / count;
            }
            if (spread == 0) {
                throw new InvalidInputException("Column " + (j + 1) + " is constant, so no scale can be fitted to it.");
            }
            if (!(spread > 1e-140 && spread < 1e140)) {
                throw new InvalidInputException("Column " + (j + 1) + " varies by about " + spread
                        + ", whose square a double cannot hold. Change its unit.");
            }
            for (int i = 0; i < count; i++) {
                double z = (column[i] - median) / spread;
                distances[i] += z * z;
            }
        }
        return distances;
    }

    /** Whether most columns are spread evenly between their ends, and clearly flatter than a normal law. */
    boolean looksUniform() {
        return 2 * Arrays.stream(columns).filter(Observations::isFlat).count() > columns.length;
    }

    private static boolean isFlat(double[] column) {
        int n = column.length;
        double mean = Dots.sum(column, 0, n) / n;
        double deviation = Math.sqrt(Vectors.sum(column, x -> (x - mean) * (x - mean)) / n);
        double kurtosis = Arrays.stream(column)
                        .map(x -> Math.pow((x - mean) / deviation, 2))
                        .map(square -> square * square)
                        .sum()
                / n;
        // A uniform law has the kurtosis 1.8, and a mixture at least 3, with a standard error of √(24/n).
        if (kurtosis > Math.min(2.1, 3 - 1.5 * Math.sqrt(24.0 / n))) {
            return false;
        }
        double[] sorted = Vectors.sorted(column);
        // Kolmogorov's 1% point, and room for the tied ranks of days without a move.
        double tolerated = 1.63 / Math.sqrt(n) + 0.03;
        return Indices.all(
                n, i -> Math.abs((sorted[i] - sorted[0]) / (sorted[n - 1] - sorted[0]) - i / (n - 1.0)) <= tolerated);
    }

    double[] mean(double[] weights) {
        double total = Arrays.stream(weights).sum();
        return Vectors.ofEach(columns, column -> Dots.dot(column, weights, count) / total);
    }

    /** Σ wᵢ (xᵢ − μ)(xᵢ − μ)ᵀ / n. */
    double[][] scatter(double[] weights, double[] location, Chunks chunks) {
        double[] roots = Vectors.of(count, i -> Math.sqrt(weights[i] / count));
        for (int j = 0; j < dimension(); j++) {
            centre(columns[j], location[j], roots, scaled[j]);
        }
        double[][] scatter = new double[dimension()][dimension()];
        chunks.forEach(dimension(), j -> Dots.dots(scaled[j], scaled, j + 1, scatter[j]));
        Columns.mirror(scatter);
        return scatter;
    }

    private static void centre(double[] column, double location, double[] factors, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = (column[i] - location) * factors[i];
        }
    }

    /** The number of rows equal to this one, itself included. */
    long copiesOf(int row) {
        return Indices.count(count, i -> Arrays.stream(columns).allMatch(column -> column[i] == column[row]));
    }
}

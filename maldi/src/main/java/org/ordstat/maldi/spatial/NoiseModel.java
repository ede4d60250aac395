package org.ordstat.maldi.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One covariance of the cells' means, up to its scale: some fields, and noise of each pixel's own. */
final class NoiseModel {
    /** The variance of the difference of the classes' means. */
    private final double varianceOfDifference;

    /** What that variance would be if the same pixels were independent. */
    final double varianceIfIndependent;

    /** Its weight before any channel is seen, as a multiple of the usual one. */
    final double weight;

    /** Cholesky's triangle. */
    private final double[][] root;

    /** An orthonormal basis of the two classes' indicators and then of the trends, once they are whitened. */
    private final double[][] basis = new double[2 + Lattice.TRENDS][];

    /** By trend: the difference of the classes' means that a slope makes, if it moves that trend's coordinate by 1. */
    private final double[] leverages = new double[Lattice.TRENDS];

    /** By trend: the covariance of its coordinate with the difference. */
    private final double[] covariances = new double[Lattice.TRENDS];

    /** log det Σ + log det XᵀΣ⁻¹X, the part of the restricted likelihood that the data do not change. */
    private final double logDeterminants;

    /** A part of a field, and its share of the variance. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Part(double[][] covariance, double share) {}

    NoiseModel(Cells cells, List<Part> field, double ownNoise) {
        this(cells, field, ownNoise, 1);
    }

    NoiseModel(Cells cells, List<Part> field, double ownNoise, double weight) {
        this.weight = weight;
        int count = cells.count;
        double[] totals = new double[2];
        double inCell = 0;
        root = new double[count][];
        for (int i = 0; i < count; i++) {
            totals[cells.classOf[i]] += cells.sizes[i];
            root[i] = new double[i + 1];
            for (Part part : field) {
                double[] line = part.covariance()[i];
                for (int j = 0; j <= i; j++) {
                    root[i][j] += part.share() * line[j];
                }
            }
            inCell += root[i][i] / count;
        }
        double own = ownNoise * inCell * cells.cellOf.length / count;
        double[] contrast = IntStream.range(0, count)
                .mapToDouble(i -> (2 * cells.classOf[i] - 1) * cells.sizes[i] / totals[cells.classOf[i]])
                .toArray();
        double variance = 0;
        for (int i = 0; i < count; i++) {
            root[i][i] += own / cells.sizes[i];
            variance += contrast[i] * (2 * dot(root[i], contrast, i) + root[i][i] * contrast[i]);
        }
        varianceOfDifference = variance;
        varianceIfIndependent = (field.stream().mapToDouble(Part::share).sum() + own) * (1 / totals[0] + 1 / totals[1]);
        double logs = factor(root);
        for (int index = 0; index < 2; index++) {
            int wanted = index;
            basis[index] = whitened(IntStream.of(cells.classOf)
                    .mapToDouble(each -> each == wanted ? 1 : 0)
                    .toArray());
            removeEarlier(index);
            logs += 2 * Math.log(normalise(basis[index]));
        }
        logDeterminants = logs;
        for (int trend = 0; trend < Lattice.TRENDS; trend++) {
            addTrend(trend, cells.trends.get(trend), contrast);
        }
    }

    /** One that the classes and the earlier trends already span, as y does on a single line, stays 0. */
    private void addTrend(int trend, double[] places, double[] contrast) {
        double[] column = whitened(places);
        basis[2 + trend] = column;
        double before = Math.sqrt(dot(column, column, column.length));
        double[] shared = removeEarlier(2 + trend);
        double length = normalise(column);
        if (!(length > 1e-6 * before)) {
            Arrays.fill(column, 0);
            return;
        }
        leverages[trend] =
                (dot(contrast, places, places.length) - dot(Arrays.copyOfRange(shared, 2, 2 + trend), leverages, trend))
                        / length;
        for (int i = 0; i < column.length; i++) {
            covariances[trend] += contrast[i] * dot(root[i], column, i + 1);
        }
    }

    private double[] whitened(double[] values) {
        double[] column = new double[values.length];
        for (int i = 0; i < column.length; i++) {
            column[i] = (values[i] - dot(root[i], column, i)) / root[i][i];
        }
        return column;
    }

    /** A step of Gram and Schmidt. It returns how much of each earlier vector went. */
    private double[] removeEarlier(int index) {
        double[] column = basis[index];
        double[] shared = new double[index];
        for (int earlier = 0; earlier < index; earlier++) {
            shared[earlier] = dot(basis[earlier], column, column.length);
            subtract(column, shared[earlier], basis[earlier], 0, basis[earlier]);
        }
        return shared;
    }

    /** It returns the length that it had. */
    private static double normalise(double[] column) {
        double length = Math.sqrt(dot(column, column, column.length));
        Arrays.setAll(column, i -> column[i] / length);
        return length;
    }

    /** In place. It returns the logarithm of the determinant. */
    private static double factor(double[][] triangle) {
        double logs = 0;
        for (int i = 0; i < triangle.length; i++) {
            double[] row = triangle[i];
            for (int j = 0; j < i; j++) {
                row[j] = (row[j] - dot(row, triangle[j], j)) / triangle[j][j];
            }
            row[i] = Math.sqrt(row[i] - dot(row, row, i));
            logs += 2 * Math.log(row[i]);
        }
        return logs;
    }

    static double dot(double[] one, double[] other, int length) {
        double even = 0;
        double odd = 0;
        for (int i = 1; i < length; i += 2) {
            even += one[i - 1] * other[i - 1];
            odd += one[i] * other[i];
        }
        return even + odd + (length % 2 == 1 ? one[length - 1] * other[length - 1] : 0);
    }

    /** For each channel of {@code means[cell][channel]}. {@code room} has their shape. */
    Fit[] fit(double[][] means, double[][] room) {
        int width = means[0].length;
        double[] squares = new double[width];
        double[][] coordinates = new double[basis.length][width];
        for (int i = 0; i < root.length; i++) {
            double[] white = room[i];
            System.arraycopy(means[i], 0, white, 0, width);
            whiten(white, root[i], room);
            for (int channel = 0; channel < width; channel++) {
                squares[channel] += white[channel] * white[channel];
            }
            for (int index = 0; index < basis.length; index++) {
                subtract(coordinates[index], -basis[index][i], white, 0, white);
            }
        }
        Fit[] fits = new Fit[width];
        for (int channel = 0; channel < width; channel++) {
            double[] slopes = new double[Lattice.TRENDS];
            for (int trend = 0; trend < slopes.length; trend++) {
                slopes[trend] = coordinates[2 + trend][channel];
            }
            double first = coordinates[0][channel];
            double second = coordinates[1][channel];
            fits[channel] = new Fit(squares[channel] - first * first - second * second, slopes);
        }
        return fits;
    }

    /**
     * One channel under this model. Its methods take {@code shares}: by trend, the share of the variance of that coordinate which a
     * random slope adds. A share of 0 is no slope, and one of 1 makes the trend a covariate.
     */
    final class Fit {
        /** The generalised sum of squares about the classes. */
        final double squares;

        private final double[] slopes;

        private Fit(double squares, double[] slopes) {
            this.squares = squares;
            this.slopes = slopes;
        }

        /** The scale of the covariance. */
        double scale(double[] shares) {
            double left = squares;
            for (int trend = 0; trend < shares.length; trend++) {
                left -= shares[trend] * slopes[trend] * slopes[trend];
            }
            return Math.max(left, 1e-12 * squares) / (root.length - 2);
        }

        /** With the scale, the classes' means and the slopes integrated out, less what all models share. */
        double logLikelihood(double[] shares) {
            return -(logDeterminants + (root.length - 2) * Math.log(scale(shares))) / 2;
        }

        /** The square of a slope in its standard errors. */
        double evidence(int trend, double[] shares) {
            return slopes[trend] * slopes[trend] / scale(shares);
        }

        /** What the slopes are expected to add to the difference of the classes' means. */
        double drift(double[] shares) {
            double drift = 0;
            for (int trend = 0; trend < shares.length; trend++) {
                drift += shares[trend] * slopes[trend] * leverages[trend];
            }
            return drift;
        }
    }

    /** That of the difference less its {@link Fit#drift}, up to the scale. */
    double variance(double[] shares) {
        double variance = varianceOfDifference;
        for (int trend = 0; trend < shares.length; trend++) {
            variance += shares[trend] * leverages[trend] * (leverages[trend] - 2 * covariances[trend]);
        }
        return variance;
    }

    /** One row of the forward substitution, for all channels at once. */
    private static void whiten(double[] target, double[] weights, double[][] earlier) {
        int last = weights.length - 1;
        int j = 0;
        for (; j + 1 < last; j += 2) {
            subtract(target, weights[j], earlier[j], weights[j + 1], earlier[j + 1]);
        }
        if (j < last) {
            subtract(target, weights[j], earlier[j], 0, earlier[j]);
        }
        double scale = 1 / weights[last];
        for (int channel = 0; channel < target.length; channel++) {
            target[channel] *= scale;
        }
    }

    private static void subtract(double[] target, double one, double[] ones, double other, double[] others) {
        for (int channel = 0; channel < target.length; channel++) {
            target[channel] -= one * ones[channel] + other * others[channel];
        }
    }
}

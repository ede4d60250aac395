package org.ordstat.maldi.spatial;

import java.util.Arrays;
import java.util.List;
import org.ordstat.maldi.design.Lattice;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;
import org.ordstat.numerics.linear.GramSchmidt;

/** One covariance of the cells' means, up to its scale: some fields, and noise of each pixel's own. */
final class NoiseModel {
    /** A trend of which less than this share is left is spanned already. */
    private static final double SPANNED = 1e-6;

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
        double[] contrast =
                Vectors.of(count, i -> (2 * cells.classOf[i] - 1) * cells.sizes[i] / totals[cells.classOf[i]]);
        double variance = 0;
        for (int i = 0; i < count; i++) {
            root[i][i] += own / cells.sizes[i];
            variance += contrast[i] * (2 * Dots.dot(root[i], contrast, i) + root[i][i] * contrast[i]);
        }
        varianceOfDifference = variance;
        varianceIfIndependent = (field.stream().mapToDouble(Part::share).sum() + own) * (1 / totals[0] + 1 / totals[1]);
        double logs = factor(root);
        GramSchmidt fitted = new GramSchmidt();
        for (int index = 0; index < 2; index++) {
            int wanted = index;
            logs += 2
                    * Math.log(fitted.extend(whitened(Vectors.at(cells.classOf, each -> each == wanted ? 1 : 0)), 0)[
                            index]);
            basis[index] = fitted.vector(index);
        }
        logDeterminants = logs;
        for (int trend = 0; trend < Lattice.TRENDS; trend++) {
            addTrend(trend, cells.trends.get(trend), contrast, fitted);
        }
    }

    /** One that the classes and the earlier trends already span, as y does on a single line, stays 0. */
    private void addTrend(int trend, double[] places, double[] contrast, GramSchmidt fitted) {
        double[] white = whitened(places);
        int spanned = fitted.size();
        double length = fitted.extend(white, SPANNED * Vectors.norm(white))[spanned];
        double[] column = length == 0 ? new double[places.length] : fitted.vector(spanned);
        basis[2 + trend] = column;
        if (length == 0) {
            return;
        }
        double[] shared = Dots.dots(white, Arrays.copyOfRange(basis, 2, 2 + trend), trend);
        leverages[trend] = (Dots.dot(contrast, places) - Dots.dot(shared, leverages, trend)) / length;
        for (int i = 0; i < column.length; i++) {
            covariances[trend] += contrast[i] * Dots.dot(root[i], column, i + 1);
        }
    }

    private double[] whitened(double[] values) {
        double[] column = new double[values.length];
        for (int i = 0; i < column.length; i++) {
            column[i] = (values[i] - Dots.dot(root[i], column, i)) / root[i][i];
        }
        return column;
    }

    /** Cholesky's method in place, written here because jlink refuses EJML. It returns the logarithm of the determinant. */
    private static double factor(double[][] triangle) {
        double logs = 0;
        for (int i = 0; i < triangle.length; i++) {
            double[] row = triangle[i];
            for (int j = 0; j < i; j++) {
                row[j] = (row[j] - Dots.dot(row, triangle[j], j)) / triangle[j][j];
            }
            row[i] = Math.sqrt(row[i] - Dots.dot(row, row, i));
            logs += 2 * Math.log(row[i]);
        }
        return logs;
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
                Vectors.addTo(coordinates[index], basis[index][i], white);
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
            Vectors.addTo(target, -weights[j], earlier[j]);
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

package org.ordstat.maldi.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.maldi.spatial.Cells.Lengths;

/** One covariance of the cells' means, up to its scale: a smooth field, and noise of each pixel's own. */
final class NoiseModel {
    /** The correlation lengths, in sides of a tile, rise from the shortest that cells can tell from none. */
    private static final double SHORTEST = 0.17;

    /** Three steps make √3. */
    private static final double STEP = Math.pow(3, 1.0 / 6);

    private static final int LENGTHS = 20;

    /** The variance of the pixels' own noise in a cell of the mean size, as a multiple of the field's. */
    private static final double[] OWN_NOISE = {5e-5, 0.002, 0.03, 0.2, 1, 4};

    /** For each of those, the steps between the lengths that are tried: more noise blurs the length. */
    private static final int[] STRIDES = {1, 1, 1, 2, 3, 4};

    /** The ranks of a normal field have the correlation (6/π) asin(ρ/2), of which about this share goes with ρ³. */
    private static final double CUBIC = 0.045;

    /** The length, in pixels, across the lines of a scan that each have an offset of their own. */
    private static final double ONE_LINE = 0.4;

    /** The length along those lines, in sides of a tile. A section has about ten. */
    private static final double ENDLESS = 40;

    private static final double[] OWN_BESIDE_STREAKS = {0.04, 0.2, 1, 5, 25};

    /** Streaks show in many channels at once, which then raise their weight. One channel seldom rules them out, so a full weight would cost power. */
    private static final double STREAK_WEIGHT = 0.03;

    private static final int[] FIELDS_UNDER_STREAKS = {6, 10};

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
    private record Part(double[][] covariance, double share) {}

    /** Independent pixels; the ranks of a field of one correlation length; a rough field, in which three lengths add up; and streaks. */
    static List<NoiseModel> family(Cells cells) {
        List<double[][]> fields = cells.covariances(IntStream.range(0, LENGTHS)
                .mapToDouble(k -> (double) cells.side * SHORTEST * Math.pow(STEP, k))
                .mapToObj(length -> new Lengths(length, length))
                .toArray(Lengths[]::new));
        List<NoiseModel> family =
                new ArrayList<>(List.of(new NoiseModel(cells, List.of(new Part(fields.get(0), 1)), 1e6)));
        for (int level = 0; level < OWN_NOISE.length; level++) {
            // The least noise can be told from the next only where the field is smooth across a tile.
            for (int k = level == 0 ? 9 : 3; k < LENGTHS; k += STRIDES[level]) {
                family.add(new NoiseModel(
                        cells,
                        List.of(new Part(fields.get(k), 1 - CUBIC), new Part(fields.get(k - 3), CUBIC)),
                        OWN_NOISE[level]));
            }
            for (int k = 9; k < LENGTHS && level > 0 && OWN_NOISE[level] < 1; k += 3) {
                family.add(new NoiseModel(
                        cells,
                        List.of(
                                new Part(fields.get(k), 0.4),
                                new Part(fields.get(k - 4), 0.3),
                                new Part(fields.get(k - 8), 0.3)),
                        OWN_NOISE[level]));
            }
        }
        family.addAll(streaks(cells, fields));
        return family;
    }

    /** An offset for each line or column of the scan, alone or over a field. */
    private static List<NoiseModel> streaks(Cells cells, List<double[][]> fields) {
        double side = (double) cells.side;
        List<NoiseModel> streaks = new ArrayList<>();
        for (double[][] shape :
                cells.covariances(new Lengths(ENDLESS * side, ONE_LINE), new Lengths(ONE_LINE, ENDLESS * side))) {
            // The mean over a cell's lines then has a variance of about 1.
            Part lines = new Part(shape, side);
            for (double own : OWN_BESIDE_STREAKS) {
                streaks.add(new NoiseModel(cells, List.of(lines), own, STREAK_WEIGHT));
            }
            for (int k : FIELDS_UNDER_STREAKS) {
                streaks.add(new NoiseModel(cells, List.of(lines, new Part(fields.get(k), 1)), 0.05, STREAK_WEIGHT));
            }
        }
        return streaks;
    }

    private NoiseModel(Cells cells, List<Part> field, double ownNoise) {
        this(cells, field, ownNoise, 1);
    }

    private NoiseModel(Cells cells, List<Part> field, double ownNoise, double weight) {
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

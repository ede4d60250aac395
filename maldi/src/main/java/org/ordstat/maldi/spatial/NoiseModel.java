package org.ordstat.maldi.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    private static final double[] OWN_BESIDE_A_DRIFT = {0.04, 0.2, 1, 5, 25};

    /** A drift shows in many channels at once, which then raise its weight. One channel seldom rules it out, so a full weight would cost power. */
    private static final double DRIFT_WEIGHT = 0.03;

    private static final int[] FIELDS_UNDER_A_DRIFT = {6, 10};

    /** The variance of the difference of the classes' means. */
    final double varianceOfDifference;

    /** That variance, as a multiple of what it would be if the same pixels were independent. */
    final double inflation;

    /** Its weight before any channel is seen, as a multiple of the usual one. */
    final double weight;

    /** Cholesky's triangle. */
    private final double[][] root;

    /** An orthonormal basis of the two classes' indicators, once they are whitened. */
    private final double[][] classes = new double[2][];

    /** log det Σ + log det XᵀΣ⁻¹X, the part of the restricted likelihood that the data do not change. */
    private final double logDeterminants;

    /** A part of a field, and its share of the variance. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Part(double[][] covariance, double share) {}

    /** Independent pixels; the ranks of a field of one correlation length; a rough field, in which three lengths add up; and drifts. */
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
        family.addAll(drifts(cells, fields));
        return family;
    }

    /** What the instrument adds, alone or over a field: an offset for each line or column of its scan, or a slope over the section or towards its edge. */
    private static List<NoiseModel> drifts(Cells cells, List<double[][]> fields) {
        double side = (double) cells.side;
        double endless = ENDLESS * side;
        List<double[][]> shapes = cells.covariances(new Lengths(endless, ONE_LINE), new Lengths(ONE_LINE, endless));
        List<Part> slopes =
                cells.slopes().stream().map(slope -> new Part(slope, 1)).toList();
        List<NoiseModel> drifts = new ArrayList<>();
        // With the share of a side, the mean over a cell's lines has a variance of about 1.
        for (List<Part> drift : List.of(
                List.of(new Part(shapes.get(0), side)),
                List.of(new Part(shapes.get(1), side)),
                slopes.subList(0, 1),
                slopes.subList(1, 2),
                slopes.subList(0, 2),
                slopes.subList(2, 3))) {
            for (double own : OWN_BESIDE_A_DRIFT) {
                drifts.add(new NoiseModel(cells, drift, own, DRIFT_WEIGHT));
            }
            for (int k : FIELDS_UNDER_A_DRIFT) {
                drifts.add(new NoiseModel(
                        cells,
                        Stream.concat(drift.stream(), Stream.of(new Part(fields.get(k), 1)))
                                .toList(),
                        0.05,
                        DRIFT_WEIGHT));
            }
        }
        return drifts;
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
        // A slope across a single line is nothing, and leaves independent pixels.
        double own = ownNoise * (inCell > 0 ? inCell : 1) * cells.cellOf.length / count;
        double[] contrast = IntStream.range(0, count)
                .mapToDouble(i -> (2 * cells.classOf[i] - 1) * cells.sizes[i] / totals[cells.classOf[i]])
                .toArray();
        double variance = 0;
        for (int i = 0; i < count; i++) {
            root[i][i] += own / cells.sizes[i];
            variance += contrast[i] * (2 * dot(root[i], contrast, i) + root[i][i] * contrast[i]);
        }
        varianceOfDifference = variance;
        inflation =
                variance / ((field.stream().mapToDouble(Part::share).sum() + own) * (1 / totals[0] + 1 / totals[1]));
        double logs = factor(root);
        for (int index = 0; index < 2; index++) {
            double[] column = new double[count];
            for (int i = 0; i < count; i++) {
                column[i] = ((cells.classOf[i] == index ? 1 : 0) - dot(root[i], column, i)) / root[i][i];
            }
            if (index == 1) {
                double shared = dot(classes[0], column, count);
                Arrays.setAll(column, i -> column[i] - shared * classes[0][i]);
            }
            double squares = dot(column, column, count);
            logs += Math.log(squares);
            classes[index] = Arrays.stream(column)
                    .map(value -> value / Math.sqrt(squares))
                    .toArray();
        }
        logDeterminants = logs;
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

    /** For each channel, the generalised sum of squares of {@code means[cell][channel]} about the classes. {@code room} has their shape. */
    double[] squares(double[][] means, double[][] room) {
        int width = means[0].length;
        double[] squares = new double[width];
        double[] first = new double[width];
        double[] second = new double[width];
        for (int i = 0; i < root.length; i++) {
            double[] white = room[i];
            System.arraycopy(means[i], 0, white, 0, width);
            whiten(white, root[i], room);
            for (int channel = 0; channel < width; channel++) {
                squares[channel] += white[channel] * white[channel];
                first[channel] += classes[0][i] * white[channel];
                second[channel] += classes[1][i] * white[channel];
            }
        }
        Arrays.setAll(
                squares,
                channel -> squares[channel] - first[channel] * first[channel] - second[channel] * second[channel]);
        return squares;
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

    /** With the scale and the classes' means integrated out. */
    double logLikelihood(double squares) {
        return -(logDeterminants + (root.length - 2) * Math.log(squares)) / 2;
    }
}

package org.ordstat.maldi.spatial;

import java.util.Arrays;
import java.util.HashMap;
import java.util.stream.IntStream;
import org.ordstat.maldi.spectra.Labels;
import java.util.stream.LongStream;
import java.util.Map;
/** A section cut into square tiles, and each tile by class. The tiles are as small as the number of cells allows. */
final class Cells {
    /** The work for a channel grows with the square. More cells gained no power on sections of 40 × 40 pixels. */
    private static final int MOST_CELLS = 128;

    final int count;
    final int[] cellOf;
    final int[] classOf;
    final double[] sizes;

    /** The side of a tile, in pixels. */
    final long side;

    /** By axis and cell: the mean of the pixels' places, and their variance. */
    private final double[][] centres = new double[2][];

    private final double[][] spreads = new double[2][];

    private record Key(long column, long line, int classIndex) {}

    Cells(Labels labels) {
        Lattice lattice = new Lattice(labels.pixels());
        cellOf = new int[labels.count()];
        Map<Key, Integer> known = new HashMap<>();
        long tried = 0;
        do {
            tried += Math.max(1, tried / 8);
            known.clear();
            for (int row = 0; row < cellOf.length && known.size() <= MOST_CELLS; row++) {
                cellOf[row] = known.computeIfAbsent(new Key(lattice.x[row] / tried, lattice.y[row] / tried, labels.classOf(row)), key -> known.size());
            }
        } while (known.size() > MOST_CELLS);
        side = tried;
        count = known.size();
        classOf = new int[count];
        sizes = new double[count];
        known.forEach((key, cell) -> classOf[cell] = key.classIndex());
        IntStream.of(cellOf).forEach(cell -> sizes[cell]++);
        for (int axis = 0; axis < 2; axis++) {
            long[] places = axis == 0 ? lattice.x : lattice.y;
            double[] centre = means(LongStream.of(places).asDoubleStream().toArray());
            centres[axis] = centre;
            spreads[axis] = means(IntStream.range(0, cellOf.length).mapToDouble(row -> Math.pow(places[row] - centre[cellOf[row]], 2)).toArray());
        }
    }

    /** The mean of the pixels' values in each cell. */
    double[] means(double[] values) {
        double[] means = new double[count];
        for (int row = 0; row < values.length; row++) {
            means[cellOf[row]] += values[row];
        }
        Arrays.setAll(means, cell -> means[cell] / sizes[cell]);
        return means;
    }

    /**
     * The lower triangle of the covariance of the cells' means, where pixels at a distance d have the correlation exp(−d²/2ℓ²).
     * A cell is taken for a normal cloud with its own centre and spread, which gives a closed form that is positive definite.
     */
    double[][] covariance(double length) {
        double[][] covariance = new double[count][];
        for (int i = 0; i < count; i++) {
            covariance[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                double across = length * length + spreads[0][i] + spreads[0][j];
                double down = length * length + spreads[1][i] + spreads[1][j];
                double dx = centres[0][i] - centres[0][j];
                double dy = centres[1][i] - centres[1][j];
                double exponent = (dx * dx / across + dy * dy / down) / 2;
                // Smaller terms change nothing, and their products would be slow subnormal numbers.
                covariance[i][j] = exponent > 40 ? 0 : length * length / Math.sqrt(across * down) * Math.exp(-exponent);
            }
        }
        return covariance;
    }
}

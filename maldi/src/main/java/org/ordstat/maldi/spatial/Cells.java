package org.ordstat.maldi.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ordstat.maldi.design.Lattice;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Indices;

/** A section cut into square tiles, and each tile by class. The tiles are as small as the number of cells allows. */
final class Cells {
    /** The work for a channel grows with the square. This many give a section of 40 × 40 pixels tiles of 4 × 4. */
    private static final int MOST_CELLS = 128;

    /** A cell's shape is kept on a grid of at most so many dots a side. In small tiles a dot is a pixel. */
    private static final int MOST_DOTS = 6;

    final int count;
    final int[] cellOf;
    final int[] classOf;
    final double[] sizes;

    /** The side of a tile, in pixels. */
    final long side;

    private final long dotSide;
    private final int dots;
    private final Key[] keys;

    /** By cell, line and column: the share of the cell's pixels in each dot. */
    private final double[][][] shapes;

    /** The cells' means of each of {@link Lattice#trends}. */
    final List<double[]> trends;

    private record Key(long column, long line, int classIndex) {}

    Cells(Labels labels) {
        Lattice lattice = new Lattice(labels.pixels());
        cellOf = new int[labels.count()];
        Map<Key, Integer> known = new HashMap<>();
        long tried = 0;
        long dot;
        do {
            dot = tried / MOST_DOTS + 1;
            tried = (tried / dot + 1) * dot;
            known.clear();
            for (int row = 0; row < cellOf.length && known.size() <= MOST_CELLS; row++) {
                cellOf[row] = known.computeIfAbsent(
                        new Key(lattice.x[row] / tried, lattice.y[row] / tried, labels.classOf(row)),
                        key -> known.size());
            }
        } while (known.size() > MOST_CELLS);
        side = tried;
        dotSide = dot;
        dots = (int) (side / dotSide);
        count = known.size();
        keys = new Key[count];
        known.forEach((key, cell) -> keys[cell] = key);
        classOf = Arrays.stream(keys).mapToInt(Key::classIndex).toArray();
        sizes = new double[count];
        IntStream.of(cellOf).forEach(cell -> sizes[cell]++);
        shapes = new double[count][dots][dots];
        for (int row = 0; row < cellOf.length; row++) {
            shapes[cellOf[row]][(int) (lattice.y[row] % side / dotSide)][(int) (lattice.x[row] % side / dotSide)] +=
                    1 / sizes[cellOf[row]];
        }
        trends = lattice.trends().stream().map(this::means).toList();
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

    /** Pixels at the lags x and y have the correlation exp(−x²/2·across² − y²/2·down²). */
    record Lengths(double across, double down) {}

    /** For each pair of lengths, the lower triangle of the covariance of the cells' means. */
    List<double[][]> covariances(Lengths... lengths) {
        int span = 2 * dots - 1;
        List<double[][]> covariances = new ArrayList<>();
        Map<Long, double[][]> kernelsAcross = new HashMap<>();
        Map<Long, double[][]> kernelsDown = new HashMap<>();
        for (int k = 0; k < lengths.length; k++) {
            covariances.add(
                    IntStream.rangeClosed(1, count).mapToObj(double[]::new).toArray(double[][]::new));
        }
        Map<Pair, double[]> known = new HashMap<>();
        int[] kinds = Indices.of(
                count,
                i -> IntStream.rangeClosed(0, i)
                        .filter(j -> Arrays.deepEquals(shapes[i], shapes[j]))
                        .findFirst()
                        .orElseThrow());
        for (int i = 0; i < count; i++) {
            for (int j = 0; j <= i; j++) {
                // Most cells are whole tiles, and so most pairs recur.
                double[] values = known.computeIfAbsent(
                        new Pair(
                                kinds[i],
                                kinds[j],
                                keys[i].column() - keys[j].column(),
                                keys[i].line() - keys[j].line()),
                        pair -> {
                            double[][] lags = lags(shapes[pair.one()], shapes[pair.other()]);
                            double[] sums = new double[lengths.length];
                            double[][] across = kernelsAcross.computeIfAbsent(
                                    pair.columns(), tiles -> kernels(tiles, lengths, Lengths::across));
                            double[][] down = kernelsDown.computeIfAbsent(
                                    pair.lines(), tiles -> kernels(tiles, lengths, Lengths::down));
                            for (int k = 0; k < sums.length; k++) {
                                for (int line = 0; line < span; line++) {
                                    sums[k] += down[k][line] * Dots.dot(lags[line], across[k], span);
                                }
                            }
                            return sums;
                        });
                for (int k = 0; k < values.length; k++) {
                    covariances.get(k)[i][j] = values[k];
                }
            }
        }
        return covariances;
    }

    /** Two cells by their shapes, and by how many tiles the first lies past the other. */
    private record Pair(int one, int other, long columns, long lines) {}

    /** The share of two cells' pairs of pixels at each lag within a tile, from 1 − dots on. */
    private double[][] lags(double[][] one, double[][] other) {
        double[][] lags = new double[2 * dots - 1][2 * dots - 1];
        for (int first = 0; first < dots * dots; first++) {
            double share = one[first / dots][first % dots];
            for (int line = 0; share > 0 && line < dots; line++) {
                for (int column = 0; column < dots; column++) {
                    lags[first / dots - line + dots - 1][first % dots - column + dots - 1] +=
                            share * other[line][column];
                }
            }
        }
        return lags;
    }

    private double[][] kernels(long tiles, Lengths[] lengths, ToDoubleFunction<Lengths> axis) {
        return Arrays.stream(lengths)
                .map(each -> kernel(tiles, axis.applyAsDouble(each)))
                .toArray(double[][]::new);
    }

    /** The correlation along one axis at those lags. A dot of several pixels is taken for a normal cloud with their spread. */
    private double[] kernel(long tiles, double length) {
        double square = length * length + ((double) dotSide * (double) dotSide - 1) / 6;
        return IntStream.range(1 - dots, dots)
                .mapToDouble(lag -> Math.pow((double) (tiles * side + lag * dotSide), 2) / (2 * square))
                // Smaller terms change nothing, and their products would be slow subnormal numbers.
                .map(exponent -> exponent > 40 ? 0 : length / Math.sqrt(square) * Math.exp(-exponent))
                .toArray();
    }
}

package org.ordstat.mixture.distribution;

import java.util.Arrays;
import java.util.List;
import org.ordstat.mixture.matrix.Columns;
import org.ordstat.mixture.points.Points;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;

/** A sample, one draw a row. */
public final class Draws {
    private final List<double[][]> tiles;
    private final int count;

    Draws(List<double[][]> tiles, int count) {
        this.tiles = tiles;
        this.count = count;
    }

    /** The number of draws. */
    public int count() {
        return count;
    }

    /** The number of coordinates. */
    public int dimension() {
        return tiles.get(0).length;
    }

    /** One coordinate of one draw, both from 0. */
    public double get(int row, int coordinate) {
        return tiles.get(row / Points.TILE)[coordinate][row % Points.TILE];
    }

    /** A copy of the draws, one a row. */
    public double[][] rows() {
        double[][] rows = new double[count][dimension()];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < rows[i].length; j++) {
                rows[i][j] = get(i, j);
            }
        }
        return rows;
    }

    /** One coordinate, from 0, of every draw. */
    public double[] column(int coordinate) {
        return Vectors.of(count, row -> get(row, coordinate));
    }

    /** The mean of each coordinate. */
    public double[] mean() {
        double[] shares = Vectors.filled(Points.TILE, 1.0 / count);
        double[] mean = new double[dimension()];
        for (double[][] tile : tiles) {
            Arrays.setAll(mean, j -> mean[j] + Dots.dot(tile[j], shares, tile[j].length));
        }
        return mean;
    }

    /** With the divisor n − 1; 0 for a single draw. */
    public double[][] covariance() {
        double[] mean = mean();
        double[][] covariance = new double[dimension()][dimension()];
        double[] products = new double[dimension()];
        for (double[][] tile : tiles) {
            double[][] centred = Columns.copy(tile);
            for (int j = 0; j < mean.length; j++) {
                for (int i = 0; i < centred[j].length; i++) {
                    centred[j][i] -= mean[j];
                }
                Dots.dots(centred[j], centred, j + 1, products);
                Columns.add(covariance[j], products, 1.0 / Math.max(1, count - 1), 0, j + 1);
            }
        }
        Columns.mirror(covariance);
        return covariance;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("count", count)
                .with("dimension", dimension())
                .toString();
    }
}

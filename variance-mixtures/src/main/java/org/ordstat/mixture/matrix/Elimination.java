package org.ordstat.mixture.matrix;

import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Vectors;

/** The Cholesky factor of a correlation matrix, one column at a time, with the pivots that the caller picks. */
public final class Elimination {
    /** A coordinate with less variance left than this is a combination of the earlier ones. */
    public static final double RANK_TOLERANCE = 1e-12;

    /** Entries below this cannot change a sum of size 1, and dropping them keeps a banded factor sparse. */
    private static final double NEGLIGIBLE = 1e-18;

    private final double[][] correlation;
    private final int[] order;
    private final double[] variance;
    private final double[][] columns;
    private int rank;
    private int placed;

    /** Works on the listed coordinates alone. */
    public Elimination(double[][] correlation, int[] coordinates) {
        this.correlation = correlation;
        order = coordinates.clone();
        variance = Vectors.at(order, i -> correlation[i][i]);
        columns = new double[order.length][];
    }

    public int size() {
        return order.length;
    }

    public int rank() {
        return rank;
    }

    /** Positions below this are final. */
    public int placed() {
        return placed;
    }

    public int coordinate(int position) {
        return order[position];
    }

    /** Given the pivots so far. */
    public double variance(int position) {
        return variance[position];
    }

    public double entry(int position, int column) {
        return columns[column][position];
    }

    /** The entries of this position in the columns so far. */
    public double[] row(int position) {
        double[] row = new double[rank];
        for (int k = 0; k < rank; k++) {
            row[k] = columns[k][position];
        }
        return row;
    }

    /** Moves this position to the next final one, without a column of its own. */
    public void place(int position) {
        int coordinate = order[position];
        order[position] = order[placed];
        order[placed] = coordinate;
        swap(variance, position);
        for (int k = 0; k < rank; k++) {
            swap(columns[k], position);
        }
        placed++;
    }

    private void swap(double[] values, int position) {
        double value = values[position];
        values[position] = values[placed];
        values[placed] = value;
    }

    /** Places this position and adds its column. */
    public void pivot(int position) {
        Chunks.stopIfInterrupted();
        place(position);
        int pivot = placed - 1;
        double[] column = new double[size()];
        double[] source = correlation[order[pivot]];
        for (int i = placed; i < size(); i++) {
            column[i] = source[order[i]];
        }
        double[][] earlier = new double[rank][];
        double[] factors = new double[rank];
        int count = 0;
        for (int k = 0; k < rank; k++) {
            if (columns[k][pivot] != 0) {
                earlier[count] = columns[k];
                factors[count++] = -columns[k][pivot];
            }
        }
        Columns.addCombination(column, earlier, factors, count, placed, size());
        column[pivot] = Math.sqrt(variance[pivot]);
        for (int i = placed; i < size(); i++) {
            column[i] = Math.abs(column[i]) < NEGLIGIBLE ? 0 : column[i] / column[pivot];
            variance[i] -= column[i] * column[i];
        }
        columns[rank++] = column;
    }
}

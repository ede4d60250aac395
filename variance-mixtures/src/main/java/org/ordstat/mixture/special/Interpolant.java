package org.ordstat.mixture.special;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A costly function as Chebyshev pieces that are made on first use. A piece that misses the tolerance is halved, and
 * where halving does not help, as at a jump, the function itself is called. It is as thread-safe as the function.
 */
public final class Interpolant {
    private static final int NODES = 14;
    private static final int HALVINGS = 4;
    private static final double[][] COSINES = new double[NODES][NODES];

    static {
        for (int k = 0; k < NODES; k++) {
            for (int j = 0; j < NODES; j++) {
                COSINES[k][j] = Math.cos(Math.PI * k * (j + 0.5) / NODES);
            }
        }
    }

    private final DoubleUnaryOperator function;
    private final double from;
    private final double absolute;
    private final double relative;

    /** Threads may race to fill a slot: they make equal pieces, whose fields are final. */
    private final @Nullable Piece[] pieces;

    /** Covers {@code from} to {@code to} in pieces of width 1. Outside, the function itself is called. */
    public Interpolant(DoubleUnaryOperator function, int from, int to, double absolute, double relative) {
        this.function = function;
        this.from = from;
        this.absolute = absolute;
        this.relative = relative;
        pieces = new Piece[to - from];
    }

    public double at(double x) {
        double offset = x - from;
        if (!(offset >= 0 && offset < pieces.length)) {
            return function.applyAsDouble(x);
        }
        int index = (int) offset;
        Piece piece = pieces[index];
        if (piece == null) {
            piece = piece(from + index + 0.5, 0.5, 0);
            pieces[index] = piece;
        }
        return piece.at(x);
    }

    private Piece piece(double middle, double inverseScale, int depth) {
        double[] series = new double[NODES];
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < NODES; j++) {
            double value = function.applyAsDouble(middle + inverseScale * COSINES[1][j]);
            least = Math.min(least, Math.abs(value));
            for (int k = 0; k < NODES; k++) {
                series[k] += value * COSINES[k][j] * (k == 0 ? 1.0 : 2.0) / NODES;
            }
        }
        double error = Math.abs(series[NODES - 1]) + Math.abs(series[NODES - 2]);
        if (Double.isFinite(error) && error <= absolute + relative * least) {
            return new Polynomial(middle, 1 / inverseScale, powers(series));
        }
        if (depth == HALVINGS) {
            return new Direct(function);
        }
        double half = inverseScale / 2;
        return new Halves(middle, piece(middle - half, half, depth + 1), piece(middle + half, half, depth + 1));
    }

    /** The same polynomial in powers, by T(k + 1) = 2x·T(k) − T(k − 1). A series that falls fast loses nothing by it. */
    private static double[] powers(double[] series) {
        double[] sum = new double[NODES];
        double[] previous = new double[NODES + 1];
        double[] current = new double[NODES + 1];
        current[0] = 1;
        previous[1] = 1;
        for (int k = 0; k < NODES; k++) {
            double[] next = new double[NODES + 1];
            next[0] = -previous[0];
            for (int j = 0; j < NODES; j++) {
                sum[j] += series[k] * current[j];
                next[j + 1] = 2 * current[j] - previous[j + 1];
            }
            previous = current;
            current = next;
        }
        return sum;
    }

    private interface Piece {
        double at(double x);
    }

    private record Direct(DoubleUnaryOperator function) implements Piece {
        @Override
        public double at(double x) {
            return function.applyAsDouble(x);
        }
    }

    private record Halves(double middle, Piece left, Piece right) implements Piece {
        @Override
        public double at(double x) {
            return (x < middle ? left : right).at(x);
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Polynomial(double middle, double stretch, double[] powers) implements Piece {

        @Override
        public double at(double x) {
            double y = (x - middle) * stretch;
            double square = y * y;
            double even = 0;
            double odd = 0;
            for (int k = NODES - 2; k >= 0; k -= 2) {
                even = Math.fma(even, square, powers[k]);
                odd = Math.fma(odd, square, powers[k + 1]);
            }
            return Math.fma(odd, y, even);
        }
    }
}

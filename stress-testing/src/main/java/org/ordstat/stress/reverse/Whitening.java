package org.ordstat.stress.reverse;

import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.matrix.Span;

/** Coordinates in which the length of a move is its Mahalanobis distance, under the mean and covariance (with n − 1) of some rows. */
final class Whitening {
    final double[] mean;

    /** The step of each coordinate, and the linear form that reads it off a step. Flat directions have none. */
    final double[][] axes;

    final double[][] forms;

    Whitening(double[][] rows) {
        Span span = new Span(Rows.transposed(rows));
        if (span.rank() == 0) {
            throw new InvalidInputException("No factor ever moves, so no move is more likely than another.");
        }
        double unit = Math.sqrt(rows.length / (rows.length - 1.0));
        mean = span.mean();
        axes = Vectors.mapRows(span.axes(), axis -> Vectors.times(unit, axis));
        forms = Vectors.mapRows(span.forms(), form -> Vectors.times(1 / unit, form));
    }

    double[] move(double[] coordinates) {
        return Vectors.plus(mean, 1, Rows.combination(axes, coordinates));
    }

    double[] coordinates(double[] move) {
        return Rows.times(forms, Vectors.plus(move, -1, mean));
    }
}

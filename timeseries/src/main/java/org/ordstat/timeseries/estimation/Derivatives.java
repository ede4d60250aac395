package org.ordstat.timeseries.estimation;

import org.ordstat.numerics.Dots;

/** The gradient and Hessian of a cost, and the sum of the outer products of its terms' gradients if asked for. */
final class Derivatives {
    final double[] gradient;
    final double[][] hessian;
    final double[][] outer;

    Derivatives(int size) {
        gradient = new double[size];
        hessian = new double[size][size];
        outer = new double[size][size];
    }

    /**
     * The chain rule from one coordinate to its share of a room that is linear in another: value = share · room.
     *
     * @param slope of the room in the other coordinate
     */
    void toShare(int coordinate, double share, double room, int other, double slope) {
        for (double[] row : hessian) {
            row[other] += slope * share * row[coordinate];
            row[coordinate] *= room;
        }
        for (int j = 0; j < gradient.length; j++) {
            hessian[other][j] += slope * share * hessian[coordinate][j];
            hessian[coordinate][j] *= room;
        }
        hessian[other][coordinate] += slope * gradient[coordinate];
        hessian[coordinate][other] += slope * gradient[coordinate];
        gradient[other] += slope * share * gradient[coordinate];
        gradient[coordinate] *= room;
    }

    /** The chain rule from a coordinate, which has this value, to its inverse. */
    void toInverse(int coordinate, double value) {
        double slope = -value * value;
        for (int j = 0; j < gradient.length; j++) {
            hessian[j][coordinate] *= slope;
            hessian[coordinate][j] *= slope;
        }
        hessian[coordinate][coordinate] -= 2 * value * slope * gradient[coordinate];
        gradient[coordinate] *= slope;
    }

    /** The sandwich error of Bollerslev and Wooldridge for a combination of the coordinates; NaN where the cost is not convex. */
    double standardError(double[] combination) {
        double[] row = combination.clone();
        return SmallSystem.solve(hessian, row)
                ? Math.sqrt(Math.max(0, Dots.dot(row, Dots.dots(row, outer, row.length))))
                : Double.NaN;
    }
}

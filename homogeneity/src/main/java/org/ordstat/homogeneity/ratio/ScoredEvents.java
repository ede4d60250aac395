package org.ordstat.homogeneity.ratio;

import java.util.function.IntPredicate;
import org.ordstat.numerics.Indices;

/**
 * The events of both samples, x first.
 *
 * @param scores one array for each variable
 * @param masses in each sample they sum to its effective size
 * @param turns each event's place in a random order of its sample, or −1 if it has no mass
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ScoredEvents(double[][] scores, double[] masses, int[] turns, int xCount) {
    /** The events with a mass whose turn passes the test. */
    public int[] inTurn(IntPredicate test) {
        return Indices.where(turns.length, row -> turns[row] >= 0 && test.test(turns[row]));
    }

    /** The mass of x and of y in these rows. */
    double[] totals(int[] rows) {
        double[] totals = new double[2];
        for (int row : rows) {
            totals[row < xCount ? 0 : 1] += masses[row];
        }
        return totals;
    }
}

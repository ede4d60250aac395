package org.ordstat.stress.reverse;

import org.ordstat.numerics.Summary;
import org.ordstat.stress.matrix.Rows;

/** Simulated scenarios, one a row. */
public final class ScenarioDraws {
    private final double[][] rows;

    ScenarioDraws(double[][] rows) {
        this.rows = rows;
    }

    public double get(int row, int factor) {
        return rows[row][factor];
    }

    public double[][] rows() {
        return Rows.copy(rows);
    }

    public double[] mean() {
        return Rows.mean(rows);
    }

    /** With the divisor n − 1, and 0 for one draw. */
    public double[][] covariance() {
        return Rows.covariance(rows);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("count", rows.length)
                .with("factors", rows[0].length)
                .toString();
    }
}

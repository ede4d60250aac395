package org.ordstat.stress.reverse;

import java.util.List;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.stress.matrix.Rows;

/** Simulated scenarios, one a row. */
public final class ScenarioDraws implements Qualified {
    private final double[][] rows;
    private final List<Caveat> caveats;

    private final History history;
    private final double loss;

    ScenarioDraws(History history, double loss, double[][] rows, List<Caveat> caveats) {
        this.history = history;
        this.loss = loss;
        this.rows = rows;
        this.caveats = Inputs.joined(history.series().caveats(), caveats);
    }

    /** One factor's move in one scenario, both from 0. */
    public double get(int row, int factor) {
        return rows[row][factor];
    }

    /** A copy of the scenarios, one a row. */
    public double[][] rows() {
        return Rows.copy(rows);
    }

    /** The mean move of each factor. */
    public double[] mean() {
        return Rows.mean(rows);
    }

    /** With the divisor n − 1, and 0 for one draw. */
    public double[][] covariance() {
        return Rows.covariance(rows);
    }

    @Override
    public List<Assumption> assumes() {
        return List.of(Assumption.LINEAR_LOSS, Assumption.STATIONARY_PERIODS);
    }

    @Override
    public List<Caveat> caveats() {
        return caveats;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("count", rows.length)
                .with("factors", rows[0].length)
                .toString();
    }

    /** The number of scenarios. */
    public int count() {
        return rows.length;
    }

    /** What they were drawn from. */
    public History history() {
        return history;
    }

    /** The loss that marks the tail. */
    public double lossLevel() {
        return loss;
    }
}

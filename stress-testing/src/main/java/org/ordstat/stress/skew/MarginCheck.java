package org.ordstat.stress.skew;

import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Execution;
import org.ordstat.stress.matrix.Rows;

/** Holds each factor's values against its quantiles under a model, which are simulated: the numbers of a Q-Q plot. */
public final class MarginCheck {
    private static final int DRAWS = 50_000;

    private final double[][] rows;
    private final double[][] draws;

    private MarginCheck(double[][] rows, double[][] draws) {
        this.rows = rows;
        this.draws = draws;
    }

    /** @deprecated Pass the seed in an {@link Execution}. */
    @Deprecated
    public static MarginCheck of(SkewModel model, double[][] rows, long seed) {
        Rows.oneForEach("a row", Rows.checked(rows)[0], model.dimension());
        return new MarginCheck(
                Rows.copy(rows), model.draw(DRAWS, Execution.defaults().withSeed(seed)));
    }

    /** Holds each factor's rows against draws from the model, which follow from the execution's seed. */
    public static MarginCheck of(SkewModel model, double[][] rows, Execution execution) {
        return of(model, rows, execution.seed());
    }

    /** The factor's values in rising order. */
    public double[] observed(int factor) {
        return Vectors.sorted(Rows.column(rows, Rows.factor(factor, rows[0].length)));
    }

    /** The model's quantile at the rank of each of those. */
    public double[] expected(int factor) {
        double[] simulated = Vectors.sorted(Rows.column(draws, Rows.factor(factor, rows[0].length)));
        return Vectors.of(rows.length, rank -> simulated[(int) ((rank + 0.5) / rows.length * DRAWS)]);
    }

    /** The number of draws that the quantiles come from. */
    public int draws() {
        return DRAWS;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("rows", rows.length)
                .with("factors", rows[0].length)
                .toString();
    }
}

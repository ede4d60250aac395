package org.ordstat.stress.reverse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Qualified;

/** The simulated risk over a {@link Horizon}. Its errors are 3.5 standard errors of the simulation, and leave out that of the history itself. */
public final class HorizonRisk implements Qualified {
    private static final double ERRORS = 3.5;

    /** With fewer sums in the tail, the errors are themselves rough. */
    private static final int FEW_IN_THE_TAIL = 100;

    private final double[] sorted;
    private final double level;
    private final double shortfall;
    private final double levelError;
    private final double shortfallError;
    private final double[] meanMove;
    private final History history;
    private final int periods;
    private final OptionalDouble quantile;
    private final List<Assumption> assumes;
    private final List<Caveat> caveats;

    HorizonRisk(
            double[] losses,
            double[] weights,
            double level,
            OptionalDouble quantile,
            double[] meanMove,
            History history,
            int periods,
            List<Assumption> assumes,
            List<Caveat> caveats) {
        int n = losses.length;
        sorted = Vectors.sorted(losses);
        this.level = level;
        this.meanMove = meanMove;
        this.history = history;
        this.periods = periods;
        this.quantile = quantile;
        this.assumes = List.copyOf(assumes);
        shortfall = Dots.dot(weights, losses);
        double[] tail = Vectors.where(losses, loss -> loss >= level);
        if (quantile.isPresent()) {
            double q = quantile.getAsDouble();
            double reach = ERRORS * Math.sqrt(n * q * (1 - q));
            levelError = Math.max(
                    sorted[(int) Math.min(n - 1, n * q + reach)] - level,
                    level - sorted[(int) Math.max(0, n * q - reach - 1)]);
            shortfallError = ERRORS
                    * Math.sqrt(Vectors.variance(Vectors.map(losses, loss -> Math.max(0, loss - level))) / n)
                    / (1 - q);
        } else {
            levelError = 0;
            shortfallError = ERRORS * Math.sqrt(Vectors.variance(tail) / tail.length);
        }
        List<Caveat> all = new ArrayList<>(caveats);
        if (tail.length < FEW_IN_THE_TAIL) {
            all.add(Caveat.doubt(
                    CaveatKind.FEW_DRAWS,
                    "Only " + tail.length + " simulated sums lose this much, so the errors are rough."));
        }
        this.caveats = List.copyOf(all);
    }

    /** The loss level, which is the given one if it is no quantile. */
    public double valueAtRisk() {
        return level;
    }

    /** The standard error that the simulation adds to the value at risk. */
    public double valueAtRiskError() {
        return levelError;
    }

    /** The mean loss over the horizon, among those at or beyond the value at risk. */
    public double expectedShortfall() {
        return shortfall;
    }

    /** The standard error that the simulation adds to the expected shortfall. */
    public double expectedShortfallError() {
        return shortfallError;
    }

    /** Each factor's mean fall in the tail. */
    public double[] meanFalls() {
        return Vectors.times(-1, meanMove);
    }

    /** Each holding's part of the expected shortfall, to which they sum. Empty unless the history has a portfolio. */
    public Optional<double[]> contributions() {
        return history.portfolio().map(held -> held.contributions(meanMove));
    }

    /** The simulated losses, from the least up. */
    public double[] losses() {
        return sorted.clone();
    }

    @Override
    public List<Assumption> assumes() {
        return assumes;
    }

    @Override
    public List<Caveat> caveats() {
        return caveats;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("valueAtRisk", level)
                .with("expectedShortfall", shortfall)
                .with("draws", sorted.length)
                .caveats(caveats)
                .toString();
    }

    /** What it was simulated from. */
    public History history() {
        return history;
    }

    /** The number of periods that are summed. */
    public int periods() {
        return periods;
    }

    /** The level of the value at risk, unless the loss was given. */
    public OptionalDouble quantile() {
        return quantile;
    }
}

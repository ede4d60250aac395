package org.ordstat.stress.skew;

import java.util.List;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/** The point of highest density among those that lose at least a given amount. */
public final class Scenario implements Qualified {
    private final double[] move;
    private final boolean binding;
    private final double mahalanobis;
    private final double logDensity;

    private final List<Integer> atLimits;

    Scenario(double[] move, boolean binding, double mahalanobis, double logDensity) {
        this(move, binding, mahalanobis, logDensity, List.of());
    }

    Scenario(double[] move, boolean binding, double mahalanobis, double logDensity, List<Integer> atLimits) {
        this.atLimits = atLimits;
        this.move = move;
        this.binding = binding;
        this.mahalanobis = mahalanobis;
        this.logDensity = logDensity;
    }

    /** The change in each factor. */
    public double[] move() {
        return move.clone();
    }

    /** False if the mode already loses enough. The scenario is then the mode. */
    public boolean binding() {
        return binding;
    }

    /** The distance from the location under the dispersion matrix, not squared. */
    public double mahalanobis() {
        return mahalanobis;
    }

    /** The natural logarithm of the model's density at the move. */
    public double logDensity() {
        return logDensity;
    }

    @Override
    public List<Assumption> assumes() {
        return List.of(Assumption.STATED_MODEL, Assumption.LINEAR_LOSS);
    }

    @Override
    public List<Caveat> caveats() {
        return List.of();
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("move", move)
                .with("binding", binding)
                .with("mahalanobis", mahalanobis)
                .toString();
    }

    /** The factors that stand at one of their limits, by their indices from 0. */
    public List<Integer> atLimits() {
        return atLimits;
    }
}

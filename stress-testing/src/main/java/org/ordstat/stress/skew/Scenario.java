package org.ordstat.stress.skew;

import org.ordstat.numerics.Summary;

/** The point of highest density among those that lose at least a given amount. */
public final class Scenario {
    private final double[] move;
    private final boolean binding;
    private final double mahalanobis;
    private final double logDensity;

    Scenario(double[] move, boolean binding, double mahalanobis, double logDensity) {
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

    public double logDensity() {
        return logDensity;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("move", move)
                .with("binding", binding)
                .with("mahalanobis", mahalanobis)
                .toString();
    }
}

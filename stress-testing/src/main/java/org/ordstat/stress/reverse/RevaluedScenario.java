package org.ordstat.stress.reverse;

import org.ordstat.numerics.Summary;

/** A move that is more likely than any near it that loses as much. */
public final class RevaluedScenario {
    private final double[] move;
    private final double mahalanobis;
    private final double loss;

    RevaluedScenario(double[] move, double mahalanobis, double loss) {
        this.move = move;
        this.mahalanobis = mahalanobis;
        this.loss = loss;
    }

    /** The change in each factor. */
    public double[] move() {
        return move.clone();
    }

    /** The distance from the rows' mean under their covariance, not squared. */
    public double mahalanobis() {
        return mahalanobis;
    }

    /** What the loss function gives for the move. It is never below the level. */
    public double loss() {
        return loss;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("move", move)
                .with("mahalanobis", mahalanobis)
                .with("loss", loss)
                .toString();
    }
}

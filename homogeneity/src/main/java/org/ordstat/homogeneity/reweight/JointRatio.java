package org.ordstat.homogeneity.reweight;

import java.util.List;
import org.ordstat.homogeneity.ratio.NormalScores;
import org.ordstat.homogeneity.ratio.QuadraticTerms;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;

/** The fitted ratio of the densities of x and y, for new events. Beyond the values of the fit it stays level. Immutable. */
public final class JointRatio {
    private final List<NormalScores> scores;
    private final double[] coefficients;

    JointRatio(List<NormalScores> scores, double[] coefficients) {
        this.scores = scores;
        this.coefficients = coefficients;
    }

    /** The factor on the weight of an event with these values, in the order of the variables. */
    public double at(double... event) {
        Checks.count("The number of the event's values", event.length, scores.size(), scores.size());
        Checks.allFinite("the event", event);
        double[][] own =
                Vectors.rows(event.length, j -> new double[] {scores.get(j).of(event[j])});
        return Math.exp(new QuadraticTerms(event.length).logRatios(coefficients, own, new int[] {0})[0]);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("variables", scores.size())
                .with("terms", coefficients.length)
                .toString();
    }
}

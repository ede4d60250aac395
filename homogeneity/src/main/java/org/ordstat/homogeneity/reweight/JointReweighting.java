package org.ordstat.homogeneity.reweight;

import java.util.List;
import org.ordstat.homogeneity.twosample.TestResult;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/** A factor for each simulated event that takes all its variables towards the observed ones, and how well that went. Immutable. */
public final class JointReweighting implements Qualified {
    private final double[] factors;
    private final double[] ownWeights;
    private final double effectiveSize;
    private final List<Distances> distances;
    private final JointRatio ratio;
    private final TestResult test;
    private final List<Caveat> caveats;

    /**
     * The Kolmogorov distances of the samples in one variable.
     *
     * @param name the variable's
     * @param before as the samples came
     * @param left with the final weights
     */
    public record Distances(String name, double before, double left) {}

    JointReweighting(
            double[] factors,
            double[] ownWeights,
            double effectiveSize,
            List<Distances> distances,
            JointRatio ratio,
            TestResult test,
            List<Caveat> caveats) {
        this.factors = factors;
        this.ownWeights = ownWeights;
        this.effectiveSize = effectiveSize;
        this.distances = List.copyOf(distances);
        this.ratio = ratio;
        this.test = test;
        this.caveats = List.copyOf(caveats);
    }

    /** The ratio at each row of y, from a fit that did not see the row, with a weighted mean of 1. */
    public double[] weights() {
        return factors.clone();
    }

    /** The {@link #weights} times each row's own weight or count. */
    public double[] finalWeights() {
        return Vectors.product(factors, ownWeights);
    }

    /** (Σw)²/Σw² of the final weights. */
    public double effectiveSize() {
        return effectiveSize;
    }

    /** For each variable, in the order given. */
    public List<Distances> byVariable() {
        return distances;
    }

    /** The largest Kolmogorov distance over the variables, as the samples came. */
    public double distanceBefore() {
        return distances.stream().mapToDouble(Distances::before).max().orElseThrow();
    }

    /** The same with the final weights. */
    public double distanceLeft() {
        return distances.stream().mapToDouble(Distances::left).max().orElseThrow();
    }

    /** For new events: the geometric mean of the folds' fits, on the scale of the {@link #weights}. */
    public JointRatio ratio() {
        return ratio;
    }

    /** Whether the samples, as they came, have one joint distribution. Its statistic is the one-sided Kolmogorov distance of the held-out scores. */
    public TestResult test() {
        return test;
    }

    @Override
    public List<Assumption> assumes() {
        return test.assumes();
    }

    @Override
    public List<Caveat> caveats() {
        return caveats;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("distanceLeft", distanceLeft())
                .with("effectiveSize", effectiveSize)
                .with("pValue", test.pValue())
                .caveats(caveats)
                .toString();
    }
}

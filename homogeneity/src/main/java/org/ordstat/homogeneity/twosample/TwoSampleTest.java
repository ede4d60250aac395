package org.ordstat.homogeneity.twosample;

import org.ordstat.homogeneity.events.WeightedSample;
import org.ordstat.homogeneity.sample.Masses;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;

/** A test of whether two samples come from one distribution. */
public interface TwoSampleTest {
    /** The name for a reader, such as "Kolmogorov-Smirnov test". */
    String title();

    /**
     * Tests whether two independent samples, in one unit and in any order, have one distribution. An empty sample or a NaN
     * is refused.
     */
    TestResult test(double[] x, double[] y);

    /** The Kolmogorov-Smirnov test takes weights, and the three rank tests take counts. Other tests refuse both. */
    default TestResult test(WeightedSample x, WeightedSample y) {
        if (!Masses.isPlain(x) || !Masses.isPlain(y)) {
            throw new InvalidInputException(
                            "The " + title() + " takes no " + (x.hasWeights() || y.hasWeights() ? "weights" : "counts")
                                    + ". The Kolmogorov-Smirnov test does.")
                    .withRemedies(Remedy.of("test", "ks"));
        }
        return test(x.values(), y.values());
    }
}

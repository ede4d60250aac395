package org.ordstat.homogeneity.twosample;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.statistics.distribution.FDistribution;
import org.ordstat.homogeneity.sample.Masses;
import org.ordstat.homogeneity.sample.Samples;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.Tail;

/** The ratio of the means of two exponential samples, which has the F law on 2n and 2m degrees of freedom (Wornowizki, section 3.3.2). Immutable and thread-safe. */
public final class ExponentialTest implements TwoSampleTest {
    /** In standard errors of the squared coefficient of variation, which is 1 ± 2/√n for an exponential law. */
    private static final double CLEAR = 2.5;

    /** A smaller excess of the variance moves a level of 5% by under a third. */
    private static final double HARMLESS = 0.12;

    private final Tail tail;

    private ExponentialTest(Tail tail) {
        this.tail = tail;
    }

    /** A two-sided p-value doubles the smaller tail. */
    public static ExponentialTest of(Tail tail) {
        return new ExponentialTest(Objects.requireNonNull(tail, "tail"));
    }

    /** @deprecated Use {@link #of(Tail)}. */
    @Deprecated
    public static ExponentialTest of(SampleComparison.Direction direction) {
        return of(direction.tail());
    }

    @Override
    public String title() {
        return "F-test of two exponential means" + (tail == Tail.BOTH ? "" : ", one-sided");
    }

    @Override
    public TestResult test(double[] x, double[] y) {
        Masses first = Masses.of(Samples.FIRST, x);
        Masses second = Masses.of(Samples.SECOND, y);
        double xMean = mean(Samples.FIRST, first.sorted);
        double yMean = mean(Samples.SECOND, second.sorted);
        FDistribution law = FDistribution.of(2.0 * x.length, 2.0 * y.length);
        double below = law.cumulativeProbability(xMean / yMean);
        double above = law.survivalProbability(xMean / yMean);
        List<Caveat> caveats = new ArrayList<>(first.dependence(second));
        double count = (double) x.length + y.length;
        if ((relativeSquares(x, xMean) + relativeSquares(y, yMean)) / count
                > 1 + Math.max(HARMLESS, 2 * CLEAR / Math.sqrt(count))) {
            caveats.add(Caveat.doubt(
                            CaveatKind.HEAVY_TAILS,
                            "The values vary more than exponential ones do, so the test rejects too often. Take a rank test.")
                    .withRemedy(Remedy.of("test", "wilcoxon")));
        }
        double pValue = switch (tail) {
            case LOWER -> below;
            case UPPER -> above;
            case BOTH -> 2 * Math.min(below, above);
        };
        return new TestResult(
                xMean / yMean,
                pValue,
                0,
                TestResult.Basis.EXACT,
                List.of(Assumption.INDEPENDENT_VALUES, Assumption.EXPONENTIAL_VALUES),
                caveats);
    }

    private static double mean(String name, double[] sorted) {
        if (sorted[0] < 0 || sorted[sorted.length - 1] == 0) {
            throw new InvalidInputException(
                    (sorted[0] < 0 ? "A value of " + name + " is " + sorted[0] : "All values of " + name + " are 0")
                            + ", but exponential values are positive.");
        }
        return Samples.meanAbove(0, sorted);
    }

    private static double relativeSquares(double[] values, double mean) {
        return Vectors.sum(values, value -> Math.pow(value / mean - 1, 2));
    }

    @Override
    public String toString() {
        return Summary.of(this).with("alternative", tail).toString();
    }
}

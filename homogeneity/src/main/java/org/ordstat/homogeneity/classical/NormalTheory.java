package org.ordstat.homogeneity.classical;

import java.util.List;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.ordstat.homogeneity.sample.Samples;
import org.ordstat.homogeneity.twosample.TestResult;
import org.ordstat.numerics.Checks;
import org.ordstat.spi.InvalidInputException;

/** Welch's t-test and the F-test of two sorted samples. */
public final class NormalTheory {
    private NormalTheory() {}

    public static TestResult means(double[] x, double[] y) {
        double xError = deviation(Samples.FIRST, x) / Math.sqrt(x.length);
        double yError = deviation(Samples.SECOND, y) / Math.sqrt(y.length);
        double error = Math.hypot(xError, yError);
        double origin = x[x.length / 2];
        double t = (Samples.meanAbove(origin, x) - Samples.meanAbove(origin, y)) / error;
        if (!Double.isFinite(t)) {
            throw new InvalidInputException("The values do not vary within either sample, so t is undefined.");
        }
        double freedom =
                1 / (Math.pow(xError / error, 4) / (x.length - 1) + Math.pow(yError / error, 4) / (y.length - 1));
        return result(t, TDistribution.of(freedom).survivalProbability(Math.abs(t)));
    }

    public static TestResult variances(double[] x, double[] y) {
        double ratio = Math.pow(deviation(Samples.FIRST, x) / deviation(Samples.SECOND, y), 2);
        if (!Double.isFinite(ratio)) {
            throw new InvalidInputException(
                    "The values of the second sample do not vary, so the ratio of the variances is undefined.");
        }
        FDistribution law = FDistribution.of(x.length - 1, y.length - 1);
        return result(ratio, Math.min(law.cumulativeProbability(ratio), law.survivalProbability(ratio)));
    }

    private static double deviation(String name, double[] sorted) {
        Checks.count("The size of " + name, sorted.length, 2, Integer.MAX_VALUE);
        return Samples.standardDeviation(sorted);
    }

    private static TestResult result(double statistic, double smallerTail) {
        return new TestResult(statistic, 2 * smallerTail, 0, TestResult.Basis.NORMAL_THEORY, List.of());
    }
}

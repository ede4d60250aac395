package org.ordstat.homogeneity.kernel;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.ordstat.homogeneity.sample.Masses;
import org.ordstat.spi.InvalidInputException;

/** The solve-the-equation bandwidth of Sheather and Jones, with the constants and the search interval of R's bw.SJ. */
public final class SheatherJones {
    private static final double WIDENING = 1.2;

    /** The equation has a root for any sample of two distinct values; this many widenings span 16 decades. */
    private static final int MOST_WIDENINGS = 200;

    private SheatherJones() {}

    public static double bandwidth(String name, Masses sample, Resolution resolution) {
        double spread = sample.spread();
        if (spread < KernelDensity.LEAST_BANDWIDTH) {
            throw new InvalidInputException("The values of " + name
                    + " do not vary, so no bandwidth can be chosen. Give the bandwidths, or use a rank test.");
        }
        double n = sample.size;
        double secondPilot = 1.24 * Math.pow(n, -1.0 / 7);
        double thirdPilot = 1.23 * Math.pow(n, -1.0 / 9);
        PairSums sums = new PairSums(sample, spread, 1.3 * thirdPilot, resolution);
        double pilot = 1.357 * Math.pow(sums.secondRoughness(secondPilot) / sums.thirdRoughness(thirdPilot), 1.0 / 7);
        double kernelRoughness = 1 / (2 * Math.sqrt(Math.PI) * n);
        DoubleUnaryOperator excess =
                h -> Math.pow(kernelRoughness / sums.secondRoughness(pilot * Math.pow(h, 5.0 / 7)), 0.2) - h;

        double upper = 1.144 * Math.pow(n, -0.2);
        double lower = 0.1 * upper;
        double atUpper = excess.applyAsDouble(upper);
        double atLower = excess.applyAsDouble(lower);
        for (int widening = 0; !(atLower * atUpper <= 0); widening++) {
            if (widening == MOST_WIDENINGS) {
                throw new InvalidInputException(
                        "The Sheather-Jones equation of " + name + " has no solution. Give the bandwidths.");
            }
            if (widening % 2 == 0) {
                upper *= WIDENING;
                atUpper = excess.applyAsDouble(upper);
            } else {
                lower /= WIDENING;
                atLower = excess.applyAsDouble(lower);
            }
        }
        return spread * new BrentSolver(resolution.rootTolerance, 0, 0).findRoot(excess, lower, upper);
    }
}

package org.ordstat.homogeneity.ratio;

import org.ordstat.homogeneity.divergence.DensityRatio;
import org.ordstat.homogeneity.sample.Masses;
import org.ordstat.homogeneity.sample.Pooled;
import org.ordstat.numerics.Checks;
import org.ordstat.spi.InvalidInputException;

/**
 * A ratio whose logarithm is a polynomial, fitted with Qin's optimal moment function. That is the logistic regression of
 * the sample's label on the value, with the offset log(n/m).
 */
public record MomentMatching(int degree) implements MassRatioModel {
    public static final int DEFAULT_DEGREE = 2;

    /** Higher powers are too nearly dependent for double precision. */
    private static final int HIGHEST_DEGREE = 8;

    public MomentMatching {
        Checks.count("The degree", degree, 1, HIGHEST_DEGREE);
    }

    @Override
    public String title() {
        return "moment matching of degree " + degree;
    }

    @Override
    public DensityRatio fit(Masses x, Masses y) {
        Pooled pooled = Pooled.of(x, y);
        if (pooled.size() <= degree) {
            throw new InvalidInputException("Moment matching of degree " + degree + " needs at least " + (degree + 1)
                    + " distinct values, but the samples have " + pooled.size() + ".");
        }
        if (rootsToSeparate(pooled) <= degree) {
            throw new InvalidInputException("Moment matching has no solution, because of separation: a polynomial of"
                    + " degree " + degree + " separates the two samples. Use kernel densities or a lower degree.");
        }
        return new LogisticFit(pooled, degree).solve();
    }

    /** The fewest roots of a polynomial that is at least 0 on all of x and at most 0 on all of y. */
    private static int rootsToSeparate(Pooled pooled) {
        int roots = 0;
        int sign = 0;
        for (int index = 0; index < pooled.size(); index++) {
            int needed = Integer.signum(pooled.xAt(index)) - Integer.signum(pooled.yAt(index));
            if (needed == 0) {
                // A value of both samples must be a root.
                roots++;
                sign = -sign;
            } else {
                roots += sign == -needed ? 1 : 0;
                sign = needed;
            }
        }
        return roots;
    }
}

package org.ordstat.stress.skew;

import java.util.Optional;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.stress.matrix.Root;

/**
 * The dispersion and the skewness from the first two moments (von Schroeder, Lemma 18): the mean is ξ + bδ and the
 * covariance aΩ − b²δδᵀ. The printed β inverts aΩ, and so lacks the factor a = ν/(ν − 2).
 */
final class MomentEstimate {
    private MomentEstimate() {}

    /** Empty if no skewness gives these moments, which is when δᵀΩ⁻¹δ ≥ 1. */
    static Optional<SkewModel> of(double[] mean, double[][] covariance, double[] location, double df) {
        if (!(df > 2)) {
            throw new InvalidInputException("df is " + df + ", but must be above 2 for the covariance to exist.");
        }
        double a = 1 + 2 / (df - 2);
        double b = Double.isInfinite(df)
                ? Math.sqrt(2 / Math.PI)
                : Math.sqrt(df / Math.PI) * GammaRatio.delta((df - 1) / 2, 0.5);
        double[] shift = Vectors.plus(mean, -1, location);
        double[][] dispersion =
                Vectors.rows(mean.length, j -> Vectors.times(1 / a, Vectors.plus(covariance[j], shift[j], shift)));
        SkewModel elliptical = SkewModel.of(location, dispersion).withDegreesOfFreedom(df);
        Root root = Root.of(dispersion).orElseThrow();
        double[] whitened = root.solve(Vectors.times(1 / b, shift));
        double room = 1 - Dots.dot(whitened, whitened);
        return room > 0
                ? Optional.of(
                        elliptical.withSkewness(Vectors.times(1 / Math.sqrt(room), root.transposeSolve(whitened))))
                : Optional.empty();
    }
}

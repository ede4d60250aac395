package org.ordstat.mixture.laws;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.numerics.Checks;

/** A built-in law with a density, known in both far tails. */
interface ContinuousLaw extends MixingLaw {
    double logQuantile(double logOdds);

    double logDensityOfLog(double t);

    default double leastLog() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    default double quantile(double u) {
        return Math.exp(logQuantile(Math.log(Checks.level("u", u)) - Math.log1p(-u)));
    }

    @Override
    default Optional<DoubleUnaryOperator> logQuantileByLogOdds() {
        return Optional.of(this::logQuantile);
    }

    @Override
    default Optional<LogDensity> logDensity() {
        return Optional.of(new LogDensity(leastLog(), Double.POSITIVE_INFINITY, this::logDensityOfLog));
    }
}

package org.ordstat.mixture.mixing;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.ordstat.mixture.laws.NamedLaw;
import org.ordstat.numerics.Checks;
import org.ordstat.spi.Provider;
import org.ordstat.spi.Spec;
import org.ordstat.spi.lookup.Services;

/**
 * The law of the positive variable W in X = μ + √W·A·Z.
 *
 * <p>Only {@link #quantile} must be given. The other methods add speed, or reach into the tail beyond 1 − 10⁻¹⁵, where
 * a double u runs out. A law is called from several threads at once.
 */
@FunctionalInterface
public interface MixingLaw {
    /**
     * The built-in names are {@code normal}, {@code t:df=}, {@code pareto:alpha=}, {@code inverse-burr:nu1=,nu2=},
     * {@code gamma:shape=} and {@code contaminated:p=,w=}.
     */
    static MixingLaw named(String text) {
        return new NamedLaw(
                Spec.parse(text), Provider.resolve(Services.all(MixingLawProvider.class), "mixing distribution", text));
    }

    /** The least w with P(W ≤ w) ≥ u, for u strictly between 0 and 1. */
    double quantile(double u);

    /** The map from log(u / (1 − u)) to the logarithm of the quantile. It lets a box probability be arbitrarily small. */
    default Optional<DoubleUnaryOperator> logQuantileByLogOdds() {
        return Optional.empty();
    }

    /** The density of a continuous law. It lets densities and margins reach any distance. */
    default Optional<LogDensity> logDensity() {
        return Optional.empty();
    }

    /** All the values of a law that has only a few; empty for any other law. */
    default List<Atom> atoms() {
        return List.of();
    }

    /**
     * The density of T = log W, which is w times that of W.
     *
     * @param from the least value of T, or −∞
     * @param to the greatest value of T, or ∞
     * @param function the logarithm of the density at t, between those two
     */
    record LogDensity(double from, double to, DoubleUnaryOperator function) {}

    /** A value that W takes with a positive chance. */
    record Atom(double value, double chance) {
        public Atom {
            Checks.positive("A value of W", value);
            Checks.probability(
                    "The probability of a value of W", Checks.positive("The probability of a value of W", chance));
        }
    }
}

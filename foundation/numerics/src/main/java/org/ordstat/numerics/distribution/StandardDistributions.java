package org.ordstat.numerics.distribution;

import java.util.List;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.CauchyDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.FoldedNormalDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.apache.commons.statistics.distribution.LaplaceDistribution;
import org.apache.commons.statistics.distribution.LevyDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.LogUniformDistribution;
import org.apache.commons.statistics.distribution.LogisticDistribution;
import org.apache.commons.statistics.distribution.NakagamiDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.distribution.TrapezoidalDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.ordstat.numerics.Checks;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.DistributionProvider;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Spec;

/** The continuous laws of Commons Statistics, by name. Parameters default to the standard form. */
public final class StandardDistributions implements DistributionProvider {
    @Override
    public List<String> names() {
        return List.of(
                "uniform",
                "normal",
                "t",
                "beta",
                "exponential",
                "gamma",
                "chisq",
                "f",
                "cauchy",
                "laplace",
                "logistic",
                "gumbel",
                "levy",
                "lognormal",
                "loguniform",
                "weibull",
                "pareto",
                "nakagami",
                "triangular",
                "trapezoidal",
                "folded-normal",
                "truncated-normal");
    }

    @Override
    public Distribution create(Spec spec) {
        try {
            return new Shifted(spec, standardForm(spec), finite(spec, "location", 0), positive(spec, "scale", 1));
        } catch (InvalidInputException worded) {
            throw worded;
        } catch (IllegalArgumentException refused) {
            throw new InvalidInputException(
                    "\"" + spec + "\" is no distribution: " + refused.getMessage() + ".", refused);
        }
    }

    /** The law before {@code location} and {@code scale}, which the caller applies. */
    private static ContinuousDistribution standardForm(Spec spec) {
        return switch (spec.name()) {
            case "uniform" ->
                UniformContinuousDistribution.of(finite(spec.allowing("min", "max"), "min", 0), finite(spec, "max", 1));
            case "normal" ->
                NormalDistribution.of(finite(spec.allowing("mean", "sd"), "mean", 0), positive(spec, "sd", 1));
            case "t" ->
                TDistribution.of(spec.allowing("df", "location", "scale").number("df"));
            case "beta" -> BetaDistribution.of(positive(spec.allowing("a", "b"), "a", 1), positive(spec, "b", 1));
            case "exponential" -> ExponentialDistribution.of(1 / positive(spec.allowing("rate"), "rate", 1));
            case "gamma" -> GammaDistribution.of(positive(spec.allowing("shape", "scale"), "shape", 1), 1);
            case "chisq" -> ChiSquaredDistribution.of(positive(spec.allowing("df"), "df"));
            case "f" -> FDistribution.of(positive(spec.allowing("df1", "df2"), "df1"), positive(spec, "df2"));
            case "lognormal" ->
                LogNormalDistribution.of(
                        finite(spec.allowing("meanlog", "sdlog"), "meanlog", 0), positive(spec, "sdlog", 1));
            case "loguniform" ->
                LogUniformDistribution.of(positive(spec.allowing("min", "max"), "min"), positive(spec, "max"));
            case "weibull" -> WeibullDistribution.of(positive(spec.allowing("shape", "scale"), "shape", 1), 1);
            case "pareto" -> ParetoDistribution.of(1, positive(spec.allowing("shape", "scale"), "shape", 1));
            case "nakagami" ->
                NakagamiDistribution.of(
                        positive(spec.allowing("shape", "spread"), "shape", 1), positive(spec, "spread", 1));
            case "triangular" ->
                TriangularDistribution.of(
                        finite(spec.allowing("min", "mode", "max"), "min", 0),
                        finite(spec, "mode", (spec.number("min", 0) + spec.number("max", 1)) / 2),
                        finite(spec, "max", 1));
            case "trapezoidal" ->
                TrapezoidalDistribution.of(
                        finite(spec.allowing("min", "mode1", "mode2", "max"), "min", 0),
                        spec.number("mode1"),
                        spec.number("mode2"),
                        finite(spec, "max", 1));
            case "folded-normal" ->
                FoldedNormalDistribution.of(finite(spec.allowing("mean", "sd"), "mean", 0), positive(spec, "sd", 1));
            case "truncated-normal" ->
                TruncatedNormalDistribution.of(
                        finite(spec.allowing("mean", "sd", "min", "max"), "mean", 0),
                        positive(spec, "sd", 1),
                        spec.number("min", Double.NEGATIVE_INFINITY),
                        spec.number("max", Double.POSITIVE_INFINITY));
            default -> shapeless(spec.allowing("location", "scale").name());
        };
    }

    private static ContinuousDistribution shapeless(String name) {
        return switch (name) {
            case "cauchy" -> CauchyDistribution.of(0, 1);
            case "laplace" -> LaplaceDistribution.of(0, 1);
            case "logistic" -> LogisticDistribution.of(0, 1);
            case "gumbel" -> GumbelDistribution.of(0, 1);
            case "levy" -> LevyDistribution.of(0, 1);
            default -> throw new InvalidInputException("\"" + name + "\" is not a built-in distribution.");
        };
    }

    private static double finite(Spec spec, String key, double fallback) {
        return Checks.finite("The " + key + " of " + spec.name(), spec.number(key, fallback));
    }

    private static double positive(Spec spec, String key, double fallback) {
        return Checks.positive("The " + key + " of " + spec.name(), spec.number(key, fallback));
    }

    private static double positive(Spec spec, String key) {
        return positive(spec, key, spec.number(key));
    }

    private record Shifted(Spec spec, ContinuousDistribution law, double location, double scale)
            implements Distribution {
        @Override
        public Chance cdf(double x) {
            double standard = (x - location) / scale;
            double below = law.cumulativeProbability(standard);
            return below <= 0.5 ? Chance.of(below) : new Chance(below, law.survivalProbability(standard));
        }

        @Override
        public double quantile(Chance chance) {
            return location
                    + scale
                            * (chance.inLowerHalf()
                                    ? law.inverseCumulativeProbability(chance.value())
                                    : law.inverseSurvivalProbability(chance.complement()));
        }

        @Override
        public String toString() {
            return spec.parameters().isEmpty()
                    ? spec.name()
                    : spec.toString().replace(":", "(").replace("=", " ").replace(",", ", ") + ")";
        }
    }
}

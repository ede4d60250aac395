package org.ordstat.multitest.alternative;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.multitest.power.AlternativeProvider;
import org.ordstat.numerics.Checks;
import org.ordstat.spi.Chance;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Spec;

/** The built-in laws of a p-value under the alternative. */
public final class StandardAlternatives implements AlternativeProvider {
    @Override
    public List<String> names() {
        return List.of("z", "t", "chisq", "f", "beta", "dirac");
    }

    @Override
    public Alternative create(Spec spec) {
        return switch (spec.name()) {
            case "z", "t" ->
                spec.has("effect")
                        ? byEffect(spec.allowing("effect", "groups", "sides", "ratio"))
                        : byNoncentrality(spec);
            case "chisq" -> chiSquared(spec);
            case "f" -> varianceRatio(spec);
            case "beta" ->
                new Beta(Checks.positive("The a of beta", spec.allowing("a").number("a")));
            default -> {
                spec.allowing();
                yield new Dirac();
            }
        };
    }

    private record Beta(double a) implements Alternative {
        @Override
        public Chance cdf(double level) {
            return new Chance(Math.pow(level, a), -Math.expm1(a * Math.log(level)));
        }
    }

    private record Dirac() implements Alternative {
        @Override
        public Chance cdf(double level) {
            return Chance.ONE;
        }
    }

    private static Alternative byNoncentrality(Spec spec) {
        if (!spec.has("ncp")) {
            throw new InvalidInputException(
                    spec.name() + " needs effect or ncp, as in " + spec.name() + ":effect=0.5.");
        }
        double degrees = spec.name().equals("z")
                ? Double.POSITIVE_INFINITY
                : spec.allowing("ncp", "df", "sides").number("df");
        return new LocationTest(
                degrees,
                (spec.name().equals("z") ? spec.allowing("ncp", "sides") : spec).number("ncp"),
                oneOrTwo(spec, "sides", 2));
    }

    private static Alternative byEffect(Spec spec) {
        double effect = Checks.finite("The effect", spec.number("effect"));
        int groups = oneOrTwo(spec, "groups", 1);
        int sides = oneOrTwo(spec, "sides", 2);
        boolean knownVariance = spec.name().equals("z");
        if (spec.has("ratio") && groups != 2) {
            throw new InvalidInputException("The ratio of " + spec.name() + " is that of two groups. Add groups=2.");
        }
        // As the decimal that was typed: in doubles, 1.1 · 50 is above 55.
        BigDecimal ratio = BigDecimal.valueOf(Checks.positive("The ratio of " + spec.name(), spec.number("ratio", 1)));
        return new Planned(spec, knownVariance || ratio.doubleValue() > 1 ? 1 : 2, n -> {
            double second = groups == 1
                    ? 0
                    : Math.ceil(ratio.multiply(BigDecimal.valueOf(n)).doubleValue());
            return new LocationTest(
                    knownVariance ? Double.POSITIVE_INFINITY : n + second - groups,
                    effect * Math.sqrt(groups == 1 ? n : n * (second / (n + second))),
                    sides);
        });
    }

    /** Cohen's w gives the non-centrality n·w², where n counts all observations. */
    private static Alternative chiSquared(Spec spec) {
        double degrees = Checks.positive(
                "The df of chisq", spec.allowing("df", "ncp", "effect").number("df"));
        if (spec.has("ncp") == spec.has("effect")) {
            throw new InvalidInputException("chisq needs either effect or ncp, as in chisq:df=2,effect=0.3.");
        }
        if (spec.has("ncp")) {
            return new ChiSquaredTest(degrees, spec.number("ncp"));
        }
        double effect = Checks.positive("The effect of chisq", spec.number("effect"));
        return new Planned(spec, 1, n -> new ChiSquaredTest(degrees, n * effect * effect));
    }

    /** Cohen's f gives the non-centrality k·n·f² for k groups of n. */
    private static Alternative varianceRatio(Spec spec) {
        if (spec.has("ncp")) {
            spec.allowing("df1", "df2", "ncp");
            return new VarianceRatioTest(
                    Checks.positive("The df1 of f", spec.number("df1")),
                    Checks.positive("The df2 of f", spec.number("df2")),
                    spec.number("ncp"));
        }
        double groups = spec.allowing("groups", "effect").number("groups");
        if (!(groups >= 2 && groups <= 1e6 && groups == Math.rint(groups))) {
            throw new InvalidInputException(
                    "The groups of f is " + groups + ", but must be a whole number from 2 to 1,000,000.");
        }
        double effect = Checks.positive("The effect of f", spec.number("effect"));
        return new Planned(
                spec, 2, n -> new VarianceRatioTest(groups - 1, groups * (n - 1), groups * n * effect * effect));
    }

    private static int oneOrTwo(Spec spec, String key, int fallback) {
        double value = spec.number(key, fallback);
        if (value != 1 && value != 2) {
            throw new InvalidInputException(
                    "The " + key + " of " + spec.name() + " is " + value + ", but must be 1 or 2.");
        }
        return (int) value;
    }

    /** An effect size, which is a law only once the sample size is known. */
    private record Planned(Spec spec, int least, IntFunction<Alternative> bySize) implements Alternative {
        @Override
        public Chance cdf(double level) {
            throw new InvalidInputException(
                    "The alternative " + spec + " needs a sample size n. Give one, or give ncp in place of effect.");
        }

        @Override
        public OptionalInt leastSampleSize() {
            return OptionalInt.of(least);
        }

        @Override
        public String sampleSizeMeaning() {
            return spec.number("groups", 1) == 1
                    ? "in all"
                    : spec.number("ratio", 1) == 1 ? "in each group" : "in the first group";
        }

        @Override
        public Alternative withSampleSize(int n) {
            return bySize.apply(Checks.count("The sample size of " + spec, n, least, Integer.MAX_VALUE));
        }

        @Override
        public String toString() {
            return spec.toString();
        }
    }
}

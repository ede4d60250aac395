package org.ordstat.core.band;

import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.ordstat.core.walk.Limits;
import org.ordstat.core.walk.Points;
import org.ordstat.numerics.Checks;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Spec;

/** A law of counts, against which {@link GoodnessOfFit} is exact too. Immutable. */
public final class CountDistribution implements Distribution {
    private static final List<String> NAMES = List.of("poisson", "binomial", "negative-binomial");
    private static final double GREATEST_MEAN = 1e9;

    private final Spec spec;
    private final double greatest;
    /** At a whole number from 0 and below the greatest. */
    private final DoubleFunction<Chance> atCount;

    private CountDistribution(Spec spec, double greatest, DoubleFunction<Chance> atCount) {
        this.spec = spec;
        this.greatest = greatest;
        this.atCount = atCount;
    }

    /** Whether the text names a law of counts. */
    public static boolean isNamedBy(String text) {
        return NAMES.contains(Spec.parse(text).name());
    }

    /** One of {@code poisson:mean=3}, {@code binomial:n=10,p=0.3} and {@code negative-binomial:size=2,mean=3}. */
    public static CountDistribution named(String text) {
        Spec spec = Spec.parse(text);
        return switch (spec.name()) {
            case "poisson" -> poisson(spec.allowing("mean"));
            case "binomial" -> binomial(spec.allowing("n", "p"));
            case "negative-binomial" -> negativeBinomial(spec.allowing("size", "mean"));
            default ->
                throw new InvalidInputException("\"" + spec.name() + "\" is no distribution of counts. Those are: "
                        + String.join(", ", NAMES) + ".");
        };
    }

    private static CountDistribution poisson(Spec spec) {
        double mean = bounded(spec, "mean");
        return new CountDistribution(
                spec,
                Double.POSITIVE_INFINITY,
                k -> k + 1 < mean
                        ? Chance.of(RegularizedGamma.Q.value(k + 1, mean))
                        : Chance.of(RegularizedGamma.P.value(k + 1, mean)).mirrored());
    }

    private static CountDistribution binomial(Spec spec) {
        double n = bounded(spec, "n");
        double p = Checks.level("The p of binomial", spec.number("p"));
        if (n != Math.rint(n)) {
            throw new InvalidInputException("The n of binomial is " + n + ", but must be a whole number.");
        }
        return new CountDistribution(
                spec,
                n,
                k -> new Chance(RegularizedBeta.complement(p, k + 1, n - k), RegularizedBeta.value(p, k + 1, n - k)));
    }

    private static CountDistribution negativeBinomial(Spec spec) {
        double size = bounded(spec, "size");
        double mean = bounded(spec, "mean");
        double p = mean / (size + mean);
        return new CountDistribution(
                spec,
                Double.POSITIVE_INFINITY,
                k -> new Chance(RegularizedBeta.complement(p, k + 1, size), RegularizedBeta.value(p, k + 1, size)));
    }

    private static double bounded(Spec spec, String key) {
        double value = spec.number(key);
        if (!(value > 0 && value <= GREATEST_MEAN)) {
            throw new InvalidInputException(
                    "The " + key + " of " + spec.name() + " is " + value + ", but must be positive and at most 1e9.");
        }
        return value;
    }

    @Override
    public Chance cdf(double x) {
        return x < 0 ? Chance.ZERO : x >= greatest ? Chance.ONE : atCount.apply(Math.floor(x));
    }

    /** The least count at which {@link #cdf} reaches the chance. */
    @Override
    public double quantile(Chance chance) {
        if (chance.complement() == 0) {
            return greatest;
        }
        long below = -1;
        long reached = 0;
        while (reached < 1L << 53 && cdf((double) reached).isBelow(chance)) {
            below = reached;
            reached = 2 * reached + 1;
        }
        while (reached - below > 1) {
            long middle = (below + reached) / 2;
            if (cdf((double) middle).isBelow(chance)) {
                below = middle;
            } else {
                reached = middle;
            }
        }
        return (double) reached;
    }

    /** The quantiles of points that mostly rise, with a search only where the count changes. */
    double[] quantiles(Points points) {
        double[] counts = new double[points.size()];
        Chance before = Chance.ONE;
        Chance at = Chance.ZERO;
        for (int i = 0; i < counts.length; i++) {
            Chance point = points.get(i);
            if (i > 0 && before.isBelow(point) && !at.isBelow(point) && point.complement() > 0) {
                counts[i] = counts[i - 1];
            } else {
                counts[i] = quantile(point);
                before = cdf(counts[i] - 1);
                at = cdf(counts[i]);
            }
        }
        return counts;
    }

    /** The distribution function at sorted counts plus {@code shift}. */
    Points cdfs(double[] counts, int shift) {
        Points points = Points.zeros(counts.length);
        for (int i = 0; i < counts.length; i++) {
            points.set(i, i > 0 && counts[i] == counts[i - 1] ? points.get(i - 1) : cdf(counts[i] + shift));
        }
        return points;
    }

    /** A count is the quantile of a uniform value, so it lies from a to b if that lies from F(a − 1) to F(b). */
    Limits forUniforms(Limits limits) {
        return new Limits(cdfs(quantiles(limits.lower()), -1), cdfs(quantiles(limits.upper()), 0));
    }

    static void requireWhole(double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] != Math.rint(values[i])) {
                throw new InvalidInputException(
                        "Value number " + (i + 1) + " is " + values[i] + ", but a count must be a whole number.");
            }
        }
    }

    @Override
    public String toString() {
        return spec.toString().replace(":", "(").replace("=", " ").replace(",", ", ") + ")";
    }
}

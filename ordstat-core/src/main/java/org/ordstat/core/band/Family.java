package org.ordstat.core.band;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.jspecify.annotations.Nullable;
import org.ordstat.core.walk.Points;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.NormalLanes;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.DistributionProvider;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Provider;
import org.ordstat.spi.Spec;
import org.ordstat.spi.lookup.Services;

/** Laws of one name, whose parameters are estimated where the name leaves them out. */
final class Family {
    private static final Map<String, List<String>> PARAMETERS = new TreeMap<>(Map.of(
            "normal",
            List.of("mean", "sd"),
            "lognormal",
            List.of("meanlog", "sdlog"),
            "exponential",
            List.of("rate"),
            "gamma",
            List.of("shape", "scale"),
            "weibull",
            List.of("shape", "scale"),
            "laplace",
            List.of("location", "scale"),
            "logistic",
            List.of("location", "scale"),
            "gumbel",
            List.of("location", "scale"),
            "poisson",
            List.of("mean")));

    /** Of the values' size. Below it, their doubles are too coarse for the simulated samples to be free of ties. */
    private static final double LEAST_RANGE = 1e-11;

    /** A narrower gamma law has a shape above 1e9, where its distribution function does not converge. */
    private static final double LEAST_GAMMA_RANGE = 2e-4;

    private final String name;
    private final List<String> keys;
    /** NaN where a parameter is to be estimated. */
    private final double[] given;

    private final int free;
    private final Iterable<DistributionProvider> providers = Services.all(DistributionProvider.class);

    Family(Spec spec) {
        name = spec.name();
        List<String> known = PARAMETERS.get(name);
        if (known == null) {
            throw new InvalidInputException(
                    "The parameters of " + name + " cannot be fitted. Those of these distributions can: "
                            + String.join(", ", PARAMETERS.keySet()) + ".");
        }
        keys = known;
        spec.allowing(keys.toArray(String[]::new));
        given = Vectors.ofEach(keys, key -> spec.number(key, Double.NaN));
        free = keys.size() - spec.parameters().size();
        if (free == 0) {
            throw new InvalidInputException(spec + " leaves no parameter to fit.");
        }
        if (!spec.parameters().isEmpty()) {
            // Refuses a given parameter that is out of range.
            Provider.resolve(providers, "distribution", spec.toString());
        }
    }

    static boolean isNamedBy(Spec spec) {
        return PARAMETERS.containsKey(spec.name());
    }

    /** Whether the support begins at 0. */
    boolean isOfPositiveValues() {
        return List.of("lognormal", "gamma", "weibull", "exponential").contains(name);
    }

    /** The grid of values that are declared rounded, or that must be: an exponential law never gives 0. */
    @Nullable
    Grid gridOf(double[] values, @Nullable Rounding rounding) {
        boolean onEdge = name.equals("exponential") && Arrays.stream(values).anyMatch(value -> value == 0);
        return name.equals("poisson") || (rounding == null && !onEdge)
                ? null
                : Objects.requireNonNullElse(rounding, Rounding.asWritten()).gridOf(values);
    }

    /** Fits the user's values, or says why that cannot be done. With a grid they are rounded to it. */
    double[] fitData(double[] values, @Nullable Grid grid) {
        Checks.count("The number of values to fit " + name + " to", values.length, free + 1, Integer.MAX_VALUE);
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        boolean positive = isOfPositiveValues() && grid == null;
        if (positive ? sorted[0] <= 0 : (isOfPositiveValues() || name.equals("poisson")) && sorted[0] < 0) {
            throw new InvalidInputException("A " + name + " distribution cannot be fitted to the value " + sorted[0]
                    + ": the values must " + (positive ? "be positive." : "not be negative.")
                    + (sorted[0] == 0 ? " If it was rounded to 0, declare the values rounded." : ""));
        }
        double range = sorted[sorted.length - 1] - sorted[0];
        double size = Math.max(-sorted[0], sorted[sorted.length - 1]);
        if (free == 2 && range > 0 && range < size * (name.equals("gamma") ? LEAST_GAMMA_RANGE : LEAST_RANGE)) {
            throw new InvalidInputException("A " + name + " distribution cannot be fitted to values near " + size
                    + " that differ by only " + range
                    + ": a double has too few digits for that. Subtract their common offset"
                    + (isOfPositiveValues() ? ", or fit a normal distribution." : "."));
        }
        double[] parameters = grid == null ? fit(sorted) : GroupedFit.of(this, sorted, new Classes(sorted, grid));
        if ((free == 2 && range == 0) || !isProper(parameters)) {
            throw new InvalidInputException(
                    "A " + name
                            + " distribution cannot be fitted to these values: they are all equal, or too far apart for a double.");
        }
        return parameters;
    }

    /** A location moves in units of the scale, and any other parameter in its logarithm. One that is given stays. */
    double[] moved(double[] parameters, double... steps) {
        double[] moved = parameters.clone();
        for (int k = 0; k < moved.length; k++) {
            boolean isLocation = k == 0 && (!isOfPositiveValues() || name.equals("lognormal"));
            if (Double.isNaN(given[k])) {
                moved[k] = isLocation ? parameters[0] + steps[0] * parameters[1] : parameters[k] * Math.exp(steps[k]);
            }
        }
        return moved;
    }

    boolean isProper(double[] parameters) {
        return Double.isFinite(parameters[0])
                && Double.isFinite(parameters[parameters.length - 1])
                && parameters[parameters.length - 1] > 0;
    }

    double[] fit(double[] sorted) {
        return switch (name) {
            case "normal" -> Estimators.normal(sorted, given[0], given[1]);
            case "lognormal" -> Estimators.normal(Vectors.map(sorted, Math::log), given[0], given[1]);
            case "gamma" -> Estimators.gamma(sorted, given[0], given[1]);
            case "weibull" -> Estimators.weibull(sorted, given[0], given[1]);
            case "laplace" -> Estimators.laplace(sorted, given[0], given[1]);
            case "logistic" -> Estimators.logistic(sorted, given[0], given[1]);
            case "gumbel" -> Estimators.gumbel(sorted, given[0], given[1]);
            case "exponential" -> new double[] {1 / Estimators.mean(sorted, value -> value)};
            default -> new double[] {Estimators.mean(sorted, value -> value)};
        };
    }

    Map<String, Double> named(double[] parameters) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int i = 0; i < parameters.length; i++) {
            named.put(keys.get(i), parameters[i]);
        }
        return named;
    }

    Distribution law(double[] parameters) {
        String text = name + ":" + keys.get(0) + "=" + parameters[0]
                + (keys.size() == 1 ? "" : "," + keys.get(1) + "=" + parameters[1]);
        return name.equals("poisson")
                ? CountDistribution.named(text)
                : Provider.resolve(providers, "distribution", text);
    }

    /** Draws sorted samples of one law. The partial sums of exponential values, over their total, are sorted uniform ones. */
    Function<UniformRandomProvider, double[]> sampler(double[] parameters, int n) {
        if (name.equals("gamma")) {
            GammaDistribution gamma = GammaDistribution.of(parameters[0], parameters[1]);
            return random -> gamma.createSampler(random)
                    .samples(n)
                    .map(value -> Math.max(value, Double.MIN_NORMAL))
                    .sorted()
                    .toArray();
        }
        Distribution law = law(parameters);
        return random -> {
            RandomGenerator generator = random::nextLong;
            double[] sums = new double[n];
            double sum = 0;
            for (int i = 0; i < n; i++) {
                sum += generator.nextExponential();
                sums[i] = sum;
            }
            double total = Math.nextUp(sum + generator.nextExponential());
            if (law instanceof CountDistribution counts) {
                return counts.quantiles(Points.of(n, i -> Chance.of(sums[i] / total)));
            }
            if (!name.equals("normal")) {
                Arrays.setAll(sums, i -> law.quantile(Chance.of(sums[i] / total)));
                return sums;
            }
            for (int i = 0; i < n; i++) {
                sums[i] /= total;
            }
            new NormalLanes(n).invert(sums);
            for (int i = 0; i < n; i++) {
                sums[i] = parameters[0] + parameters[1] * sums[i];
            }
            return sums;
        };
    }
}

package org.ordstat.spi.filters;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.spi.FittedVolatility;
import org.ordstat.spi.Spec;
import org.ordstat.spi.VolatilityFilter;
import org.ordstat.spi.lookup.LookupException;
import org.ordstat.spi.lookup.Probe;
import org.ordstat.spi.lookup.Services;

/** Checks the name of a volatility model, and what a filter gives for it. */
public final class Filters {
    /** No forecast is this many times smaller than every volatility before it. */
    private static final double FAR_BELOW = 10;

    private Filters() {}

    /** Refuses what differs from a known name by a slip of one or two keys. Any other name may be that of a filter that is yet to be passed. */
    public static void refuseSlip(String model, String alsoKnown) {
        String name = Spec.parse(model).name();
        List<String> known = Stream.concat(
                        Services.all(VolatilityFilter.class).stream().flatMap(filter -> filter.names().stream()),
                        Stream.of(alsoKnown).filter(word -> !word.isEmpty()))
                .toList();
        if (!known.contains(name)
                && known.stream()
                        .anyMatch(word -> word.length() == name.length()
                                && IntStream.range(0, word.length())
                                                .filter(i -> word.charAt(i) != name.charAt(i))
                                                .count()
                                        <= Math.min(2, word.length() / 2))) {
            throw new LookupException(
                    "\"" + name + "\" is not a known volatility model. Known: " + String.join(", ", known) + ".");
        }
    }

    /** Returns the fit of these values, if it can be one. */
    public static FittedVolatility checked(FittedVolatility fit, double[] values, String model) {
        int size = values.length;
        Probe probe = new Probe("volatility filter", model);
        double[] residuals = fit.residuals();
        probe.require(
                residuals.length == size,
                "give a residual for each value",
                () -> "it gave " + residuals.length + " for " + size);
        probe.require(
                Arrays.stream(residuals).allMatch(Double::isFinite),
                "give finite residuals",
                () -> "one is "
                        + Arrays.stream(residuals)
                                .filter(z -> !Double.isFinite(z))
                                .findFirst()
                                .orElseThrow());
        probe.require(
                fit.forecast() >= 0 && Double.isFinite(fit.forecast() + fit.nextMean()),
                "forecast a finite mean and a volatility that is not negative",
                () -> "they are " + fit.nextMean() + " and " + fit.forecast());
        double mean = Arrays.stream(values).average().orElse(0);
        double agreement = IntStream.range(0, size)
                .mapToDouble(t -> (values[t] - mean) * residuals[t])
                .sum();
        probe.require(
                !(agreement < 0), "give residuals that have the values' signs", () -> "they fall as the values rise");
        // A price that stands still takes a right forecast towards 0.
        double least = IntStream.range(0, size)
                .filter(t -> Math.abs(residuals[t]) > 0.5)
                .mapToDouble(t -> Math.abs((values[t] - fit.nextMean()) / residuals[t]))
                .min()
                .orElse(0);
        probe.require(
                size < 2 || values[size - 1] == values[size - 2] || fit.forecast() >= least / FAR_BELOW,
                "forecast a volatility in the values' unit, and not a variance",
                () -> "it is " + fit.forecast() + ", where none of the past is below " + least);
        return fit;
    }
}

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

    /** Returns the fit of so many values, if it can be one. */
    public static FittedVolatility checked(FittedVolatility fit, int size, String model) {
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
        return fit;
    }
}

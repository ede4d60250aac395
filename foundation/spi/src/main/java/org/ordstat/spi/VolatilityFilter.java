package org.ordstat.spi;

import java.util.List;
import org.ordstat.spi.lookup.Names;
import org.ordstat.spi.lookup.Services;

/** Fits a model of a series' changing volatility. {@code org.ordstat:ordstat-timeseries} provides the GARCH models, and a plugin may add others. */
public interface VolatilityFilter {
    /**
     * The installed filter that fits the model of this name, such as {@code gjr-t} or a plugin's {@code ewma:decay=0.94}.
     *
     * @throws InvalidInputException if no filter, or more than one, lists the name
     */
    static VolatilityFilter named(String model) {

        String name = Spec.parse(model).name();
        List<VolatilityFilter> all = Services.all(VolatilityFilter.class);
        if (all.isEmpty()) {
            return Services.require(VolatilityFilter.class, "org.ordstat:ordstat-timeseries");
        }
        return all.stream()
                .filter(filter -> filter.names().isEmpty()
                        && all.stream().noneMatch(other -> other.names().contains(name)))
                .findFirst()
                .orElseGet(() -> Names.providerOf(all, VolatilityFilter::names, "volatility model", name));
    }

    /**
     * Fits the model to a series.
     *
     * @param values the oldest first
     * @param model one of its {@link #names}, with any parameters as a {@link Spec} has them
     * @throws InvalidInputException if the name is unknown, or the series is constant or too short
     */
    FittedVolatility fit(double[] values, String model);

    /** The models that it fits, in lower case. One that lists none is asked for any name that no other filter lists. */
    default List<String> names() {
        return List.of();
    }
}

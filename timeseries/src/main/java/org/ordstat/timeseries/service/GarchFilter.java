package org.ordstat.timeseries.service;

import java.util.List;
import org.ordstat.spi.FittedVolatility;
import org.ordstat.spi.VolatilityFilter;
import org.ordstat.timeseries.garch.Garch;

/** Gives other modules the models of {@link Garch}. */
public final class GarchFilter implements VolatilityFilter {
    @Override
    public FittedVolatility fit(double[] values, String model) {
        return Garch.named(model).fit(values);
    }

    @Override
    public List<String> names() {
        return Garch.variants();
    }
}

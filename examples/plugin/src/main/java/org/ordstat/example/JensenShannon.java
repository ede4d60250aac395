package org.ordstat.example;

import java.util.List;
import org.ordstat.homogeneity.divergence.Divergence;
import org.ordstat.homogeneity.divergence.DivergenceProvider;
import org.ordstat.spi.Spec;

/** The Jensen-Shannon divergence. */
public final class JensenShannon implements DivergenceProvider, Divergence {
    @Override
    public List<String> names() {
        return List.of("jensen-shannon");
    }

    @Override
    public Divergence create(Spec spec) {
        spec.allowing();
        return this;
    }

    @Override
    public String title() {
        return "Jensen-Shannon";
    }

    @Override
    public double f(double ratio) {
        return (ratio * Math.log(2 * ratio / (1 + ratio)) + Math.log(2 / (1 + ratio))) / 2;
    }
}

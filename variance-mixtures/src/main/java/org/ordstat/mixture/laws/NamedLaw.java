package org.ordstat.mixture.laws;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.spi.Spec;

/** A law with the name that it was made from, under which a mixture of it is saved. */
public record NamedLaw(Spec name, MixingLaw law) implements MixingLaw {
    @Override
    public double quantile(double u) {
        return law.quantile(u);
    }

    @Override
    public Optional<DoubleUnaryOperator> logQuantileByLogOdds() {
        return law.logQuantileByLogOdds();
    }

    @Override
    public Optional<LogDensity> logDensity() {
        return law.logDensity();
    }

    @Override
    public List<Atom> atoms() {
        return law.atoms();
    }

    @Override
    public String toString() {
        return name.toString();
    }
}

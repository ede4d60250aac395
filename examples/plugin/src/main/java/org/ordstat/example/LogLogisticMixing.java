package org.ordstat.example;

import java.util.List;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.mixing.MixingLawProvider;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Spec;

/** A log-logistic mixing law. Its quantile function is all that probabilities, densities and fits need. */
public final class LogLogisticMixing implements MixingLawProvider {
    @Override
    public List<String> names() {
        return List.of("log-logistic");
    }

    @Override
    public MixingLaw create(Spec spec) {
        double shape = spec.allowing("shape").number("shape");
        if (!(shape > 0)) {
            throw new InvalidInputException("The shape of log-logistic is " + shape + ", but must be positive.");
        }
        return u -> Math.pow(u / (1 - u), 1 / shape);
    }

    @Override
    public List<Parameter> parameters(String name) {
        return List.of(new Parameter("shape", 2, 0.5, 50));
    }
}

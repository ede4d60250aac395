package org.ordstat.timeseries.block;

import java.util.List;
import org.ordstat.numerics.Checks;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Spec;
import org.ordstat.timeseries.volatility.Weight;
import org.ordstat.timeseries.volatility.WeightProvider;

/** The weights exp(−au²), exp(−a|u|) and 1 on (−a, a). */
public final class StandardWeights implements WeightProvider {
    @Override
    public List<String> names() {
        return List.of("gaussian", "laplace", "uniform");
    }

    @Override
    public Weight create(Spec spec) {
        double a = Checks.positive("The a of " + spec.name(), spec.allowing("a").number("a", 1.5));
        double height = Math.sqrt(Math.PI / a);
        return new Named(
                spec.name() + ":a=" + a,
                switch (spec.name()) {
                    case "laplace" -> x -> 2 * a / (a * a + x * x);
                    case "uniform" -> x -> x == 0 ? 2 * a : 2 * Math.sin(a * x) / x;
                    default -> x -> height * Math.exp(-x * x / (4 * a));
                });
    }

    public static Weight energy(double exponent) {
        if (!(exponent > 0 && exponent < 2)) {
            throw new InvalidInputException("The exponent is " + exponent + ", but must lie strictly between 0 and 2.");
        }
        return new Named("energy:exponent=" + exponent, x -> -Math.pow(Math.abs(x), exponent));
    }

    private record Named(String name, Weight weight) implements Weight {
        @Override
        public double transform(double x) {
            return weight.transform(x);
        }

        @Override
        public String toString() {
            return name;
        }
    }
}

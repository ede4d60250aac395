package org.ordstat.timeseries.block;

import java.util.List;
import java.util.Locale;
import org.ordstat.spi.Spec;
import org.ordstat.timeseries.volatility.Feature;
import org.ordstat.timeseries.volatility.FeatureProvider;
import org.ordstat.timeseries.volatility.MeanFeature;

/** The built-in features: mean x², (mean |x|)² and mean x⁴, and each {@link CentredFeature}. */
public final class StandardFeatures implements FeatureProvider {
    public static final MeanFeature VOLATILITY = new Moment(2, 1);

    @Override
    public List<String> names() {
        return List.of("volatility", "absolute", "kurtosis", "mean", "median", "skewness", "mad");
    }

    @Override
    public Feature create(Spec spec) {
        return switch (spec.allowing().name()) {
            case "absolute" -> new Moment(1, 2);
            case "kurtosis" -> new Moment(4, 1);
            case "volatility" -> VOLATILITY;
            default -> CentredFeature.valueOf(spec.name().toUpperCase(Locale.ROOT));
        };
    }

    /** Whether the feature measures the size of values whose mean is taken to be 0. */
    public static boolean isAboutZero(Feature feature) {
        return !feature.isSigned() && !(feature instanceof CentredFeature);
    }

    private record Moment(int order, int power) implements MeanFeature {
        @Override
        public double term(double value) {
            double square = value * value;
            return order == 1 ? Math.abs(value) : order == 2 ? square : square * square;
        }

        @Override
        public int degree() {
            return order * power;
        }

        @Override
        public String toString() {
            return order == 1 ? "absolute" : order == 2 ? "volatility" : "kurtosis";
        }
    }
}

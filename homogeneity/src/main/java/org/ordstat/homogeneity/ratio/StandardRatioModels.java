package org.ordstat.homogeneity.ratio;

import java.util.List;
import java.util.OptionalDouble;
import org.ordstat.homogeneity.divergence.RatioModel;
import org.ordstat.homogeneity.divergence.RatioModelProvider;
import org.ordstat.homogeneity.kernel.Resolution;
import org.ordstat.homogeneity.matching.Criterion;
import org.ordstat.homogeneity.matching.RatioMatching;
import org.ordstat.numerics.Checks;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Spec;

/** The five built-in models of a density ratio. */
public final class StandardRatioModels implements RatioModelProvider {
    @Override
    public List<String> names() {
        return List.of("kde", "moment", "ulsif", "lsif", "kliep");
    }

    @Override
    public RatioModel create(Spec spec) {
        return switch (spec.name()) {
            case "kde" ->
                new KernelDensities(bandwidth(spec.allowing("x", "y"), "x"), bandwidth(spec, "y"), Resolution.FINE);
            case "moment" ->
                new MomentMatching(whole(spec.allowing("degree"), "degree", MomentMatching.DEFAULT_DEGREE));
            case "ulsif" -> matching(Criterion.ULSIF, spec.allowing("bandwidth", "penalty", "centres"));
            case "lsif" -> matching(Criterion.LSIF, spec.allowing("bandwidth", "penalty", "centres"));
            default -> matching(Criterion.KLIEP, spec.allowing("bandwidth", "centres"));
        };
    }

    private static RatioModel matching(Criterion criterion, Spec spec) {
        OptionalDouble penalty =
                spec.has("penalty") ? OptionalDouble.of(spec.number("penalty")) : OptionalDouble.empty();
        return new RatioMatching(
                criterion,
                bandwidth(spec, "bandwidth"),
                penalty,
                whole(spec, "centres", RatioMatching.DEFAULT_CENTRES));
    }

    private static OptionalDouble bandwidth(Spec spec, String key) {
        return spec.has(key)
                ? OptionalDouble.of(Checks.positive("The bandwidth", spec.number(key)))
                : OptionalDouble.empty();
    }

    private static int whole(Spec spec, String key, int fallback) {
        double value = spec.number(key, fallback);
        if (value != (int) value) {
            throw new InvalidInputException("The parameter " + key + " is " + value + ", but must be a whole number.");
        }
        return (int) value;
    }
}

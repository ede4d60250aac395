package org.ordstat.homogeneity.divergence;

import java.util.List;
import java.util.OptionalDouble;
import org.ordstat.spi.Caveat;

/** A fitted ratio p/q of two densities. */
@FunctionalInterface
public interface DensityRatio {
    /** log(p/q) at this value; −∞ where the ratio is 0. */
    double log(double value);

    /** One bandwidth for each kernel density, one for a sum of kernels, or none. */
    default List<Double> bandwidths() {
        return List.of();
    }

    /** The coefficients of a polynomial on the data's scale, from the constant up; the weights of kernels; or none. */
    default List<Double> theta() {
        return List.of();
    }

    /** The weight of the penalty, if the fit has one. */
    default OptionalDouble penalty() {
        return OptionalDouble.empty();
    }

    /** @deprecated Use {@link #caveats}, whose items have a kind and a severity. */
    @Deprecated
    default List<String> warnings() {
        return List.of();
    }

    /** The same with their kinds. A model overrides either. */
    @SuppressWarnings("deprecation") // For those that give only sentences.
    default List<Caveat> caveats() {
        return Caveat.ofWarnings(warnings());
    }
}

package org.ordstat.homogeneity.divergence;

import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Provider;
import org.ordstat.spi.lookup.Services;

/** A way to estimate the ratio p/q of the densities of two samples. It must be thread-safe. */
public interface RatioModel {
    /**
     * The model of this name. The built-in ones, whose parameters may all be left out, are:
     *
     * <ul>
     *   <li>{@code kde:x=0.4,y=0.5}: a kernel density of each sample, with these bandwidths or Sheather and Jones's
     *   <li>{@code moment:degree=2}: a polynomial logarithm, by moment matching
     *   <li>{@code ulsif} and {@code lsif}, with {@code bandwidth}, {@code penalty} and {@code centres}; {@code kliep},
     *       with {@code bandwidth} and {@code centres}: a sum of kernels, cross-validated in what is left out
     * </ul>
     */
    static RatioModel named(String text) {
        return Provider.resolve(Services.all(RatioModelProvider.class), "ratio model", text);
    }

    /** The name for a reader, such as "kernel densities". */
    String title();

    /**
     * Fits the ratio to two samples, which are sorted, finite and not empty, and must not be changed.
     *
     * @throws InvalidInputException if these samples have no fit
     */
    DensityRatio fit(double[] x, double[] y, Execution execution);
}

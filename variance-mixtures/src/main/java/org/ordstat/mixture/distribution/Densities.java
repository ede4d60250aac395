package org.ordstat.mixture.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ordstat.mixture.matrix.ScaleMatrix;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.radial.Kernel;
import org.ordstat.numerics.Normal;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Qualified;

/** The density of a mixture, or of its copula, at some rows. */
public final class Densities implements Qualified {
    /** With more rows than this, a table of the kernel costs less than an integral for each. */
    private static final int MOST_INTEGRATED = 5000;

    private final double[] distances;
    private final double[] logDensities;
    private final double[] weights;
    private final List<Caveat> caveats = new ArrayList<>();

    /** {@code margins} gives what to take off each row's log-density, and comes with {@code known} caveats. */
    Densities(double[] distances, MixingLaw law, ScaleMatrix scale, IntToDoubleFunction margins, List<Caveat> known) {
        caveats.addAll(known);
        this.distances = distances;
        int rank = scale.rank();
        Kernel kernel = distances.length > MOST_INTEGRATED ? Kernel.interpolated(law, rank) : Kernel.exact(law, rank);
        double constant = -rank * Normal.LOG_ROOT_TWO_PI - 0.5 * scale.logDeterminant();
        logDensities =
                Vectors.of(distances.length, i -> constant + kernel.log(distances[i]) - margins.applyAsDouble(i));
        weights = Vectors.map(distances, kernel::weight);
        if (kernel.isDoubtful() && caveats.isEmpty()) {
            caveats.add(Kernel.OUT_OF_REACH);
        }
        if (rank < scale.dimension()) {
            caveats.add(Caveat.note(
                    CaveatKind.DEGENERATE,
                    "The scale matrix has rank " + rank + " in dimension " + scale.dimension()
                            + ", so the density is that on its support."));
        }
        warnOf(Double.NEGATIVE_INFINITY, "The density is 0, off the support or too far out for a double,");
        warnOf(Double.POSITIVE_INFINITY, "The density is unbounded, at its centre,");
    }

    private void warnOf(double log, String what) {
        long count = Vectors.count(logDensities, value -> value == log);
        if (count > 0) {
            caveats.add(Caveat.note(CaveatKind.DEGENERATE, what + " in " + count + " of the rows."));
        }
    }

    /** The natural logarithm of the density at each row. */
    public double[] logDensities() {
        return logDensities.clone();
    }

    /** The squared Mahalanobis distances D²; infinite off the support. */
    public double[] distances() {
        return distances.clone();
    }

    /** E[1/W given the row]: the row's weight in a fit. */
    public double[] weights() {
        return weights.clone();
    }

    /** −∞ if any row has density 0. */
    public double logLikelihood() {
        double sum = Arrays.stream(logDensities).sum();
        return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
    }

    @Override
    public List<Caveat> caveats() {
        return List.copyOf(caveats);
    }

    @Override
    public List<Assumption> assumes() {
        return List.of(Assumption.STATED_MODEL);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("rows", distances.length)
                .with("logLikelihood", logLikelihood())
                .caveats(caveats)
                .toString();
    }
}

package org.ordstat.homogeneity.divergence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ordstat.homogeneity.events.WeightedSample;
import org.ordstat.homogeneity.sample.Masses;
import org.ordstat.homogeneity.sample.Pooled;
import org.ordstat.homogeneity.sample.Samples;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Kolmogorov;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Qualified;

/** A factor for each simulated event that takes its distribution towards the observed one. Immutable. */
public final class Reweighting implements Qualified {
    /** With a smaller share of its size left, a sample hangs on a few events. */
    private static final double LEAST_SHARE = 0.05;

    private static final double LEVEL = 0.05;

    private final double[] factors;
    private final double[] finalWeights;
    private final double effectiveSize;
    private final double distanceBefore;
    private final double distanceLeft;
    private final List<Caveat> caveats = new ArrayList<>();

    private Reweighting(DensityRatio ratio, WeightedSample observed, WeightedSample simulated) {
        double[] values = simulated.values();
        double[] weights = simulated.weights();
        Masses x = Masses.of(Samples.FIRST, observed);
        distanceBefore = Pooled.of(x, Masses.of(Samples.SECOND, simulated)).distance();
        double[] logs =
                Vectors.of(values.length, i -> weights[i] == 0 ? Double.NEGATIVE_INFINITY : ratio.log(values[i]));
        double top = Vectors.max(logs);
        if (!Double.isFinite(top)) {
            throw new InvalidInputException("The fitted ratio is " + (top < 0 ? "0 at every" : "not finite at a")
                    + " simulated value, so it gives no weights.");
        }
        double heaviest = Vectors.max(weights);
        Arrays.setAll(weights, i -> weights[i] / heaviest);
        double[] products = Vectors.of(values.length, i -> weights[i] * Math.exp(logs[i] - top));
        double mean = Dots.sum(products) / Dots.sum(weights);
        factors = Vectors.map(logs, log -> Math.exp(log - top) / mean);
        finalWeights = simulated.weights();
        Vectors.multiply(finalWeights, factors, finalWeights);
        WeightedSample corrected = WeightedSample.ofEvents(values, products);
        // A row of a histogram stands for many events, each with the row's factor.
        effectiveSize = simulated.hasCounts()
                ? simulated.size()
                        * Dots.sum(weights)
                        / Vectors.sum(values.length, i -> weights[i] * factors[i] * factors[i])
                : corrected.size();
        distanceLeft = Pooled.of(x, Masses.of(Samples.SECOND, corrected)).distance();
        if (effectiveSize < LEAST_SHARE * simulated.size()) {
            caveats.add(
                    Caveat.doubt(
                            CaveatKind.RULED_BY_FEW_VALUES,
                            "A few events carry most of the new weight, as the simulation has almost none where the data are dense. Simulate more there."));
        }
        if (distanceLeft > Kolmogorov.criticalValue(LEVEL) * Math.sqrt(1 / x.size + 1 / effectiveSize)) {
            caveats.add(
                    Caveat.doubt(
                            CaveatKind.POOR_FIT,
                            "The reweighted sample still differs from the first. Take a more flexible ratio. Where the simulation has no events at all, weights cannot help, and demixing says what it lacks."));
        }
    }

    /** From the {@linkplain Estimate#ratio ratio} that was fitted to these samples. */
    public static Reweighting of(DensityRatio ratio, WeightedSample observed, WeightedSample simulated) {
        return new Reweighting(Objects.requireNonNull(ratio, "ratio"), observed, simulated);
    }

    /** The ratio at each simulated value in the order given, with a weighted mean of 1. It multiplies the event's own weight, and is 0 where that is. */
    public double[] weights() {
        return factors.clone();
    }

    /** The {@link #weights} times each row's own weight or count. These go into a later test or histogram. */
    public double[] finalWeights() {
        return finalWeights.clone();
    }

    /** (Σw)²/Σw² of the reweighted sample. */
    public double effectiveSize() {
        return effectiveSize;
    }

    /** The Kolmogorov-Smirnov distance of the samples as they came. */
    public double distanceBefore() {
        return distanceBefore;
    }

    /** The same after reweighting. It is measured on the data of the fit, so it errs on the low side. */
    public double distanceLeft() {
        return distanceLeft;
    }

    @Override
    public List<Assumption> assumes() {
        return List.of(Assumption.INDEPENDENT_VALUES);
    }

    @Override
    public List<Caveat> caveats() {
        return List.copyOf(caveats);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("effectiveSize", effectiveSize)
                .with("distanceLeft", distanceLeft)
                .caveats(caveats)
                .toString();
    }
}

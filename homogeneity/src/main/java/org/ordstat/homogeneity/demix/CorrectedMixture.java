package org.ordstat.homogeneity.demix;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.ordstat.homogeneity.sample.Pooled;
import org.ordstat.numerics.Bisection;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.Qualified;

/** The corrected simulation s·G + (1 − s)·H that fits the band around the observed sample. */
public final class CorrectedMixture implements Qualified {
    private static final int MOST_DRAWS = 100_000_000;

    private final Band band;
    private final List<Caveat> sampleCaveats;
    private final long seed;
    private final double ksDistance;
    private final double shrinkage;
    private final double @Nullable [] added;
    private final @Nullable Correction correction;

    /** The distribution functions at one value, and the edges of the band there. */
    public record Point(double value, double observed, double simulated, double lower, double upper, double mixture) {}

    CorrectedMixture(Band band, List<Caveat> sampleCaveats, Execution execution) {
        this.sampleCaveats = sampleCaveats;
        this.band = band;
        seed = execution.seed();
        ksDistance = band.pooled().distance();
        boolean rejected = ksDistance > band.radius() + 2 * Band.TOUCH;
        shrinkage = rejected ? band.shrinkage(Chunks.on(execution)) : 1;
        added = rejected ? band.addedMass(shrinkage) : null;
        correction = added == null ? null : new Correction(band.pooled(), added);
    }

    /** The largest weight s that the simulation can keep; 1 if it fits as it is. The true share is likely smaller. */
    public double shrinkage() {
        return shrinkage;
    }

    /** The greatest difference of the two distribution functions. */
    public double ksDistance() {
        return ksDistance;
    }

    /** Half the height of the band. */
    public double radius() {
        return band.radius();
    }

    /** Whether the simulation leaves the band. */
    public boolean rejected() {
        return correction != null;
    }

    /** What the simulation lacks, if it is {@linkplain #rejected rejected}. */
    public Optional<Correction> correction() {
        return Optional.ofNullable(correction);
    }

    @Override
    public List<Assumption> assumes() {
        return band.pooled().isWeighted()
                ? List.of(Assumption.INDEPENDENT_VALUES, Assumption.LARGE_SAMPLE)
                : List.of(Assumption.INDEPENDENT_VALUES);
    }

    @Override
    public List<Caveat> caveats() {
        return radius() >= 1
                ? List.of(Caveat.doubt(
                        CaveatKind.LOW_POWER,
                        "The samples are so small that the band holds every distribution: nothing can be rejected."))
                : sampleCaveats;
    }

    /** The number of distinct values in both samples together. The distribution functions step only there. */
    public int pointCount() {
        return band.pooled().size();
    }

    /** The distribution functions at the distinct value of this index, in rising order. */
    public Point point(int index) {
        Checks.count("The index of the point", index, 0, pointCount() - 1);
        Pooled pooled = band.pooled();
        return new Point(
                pooled.value(index),
                pooled.isWeighted() ? pooled.xShare(index) : (double) pooled.xUpTo(index) / pooled.n(),
                pooled.isWeighted() ? pooled.yShare(index) : (double) pooled.yUpTo(index) / pooled.m(),
                band.lower(index),
                band.upper(index),
                cdf(index));
    }

    /** Independent draws from the mixture, with the seed of the execution that made it. */
    public double[] sample(int count) {
        double[] draws = new double[Checks.count("The number of draws", count, 1, MOST_DRAWS)];
        UniformRandomProvider random = RandomStreams.stream(seed, 0);
        for (int i = 0; i < count; i++) {
            double level = random.nextDouble();
            draws[i] = band.pooled().value(first(index -> cdf(index) > level));
        }
        return draws;
    }

    private double cdf(int index) {
        return index == pointCount() - 1
                ? 1
                : Math.min(1, shrinkage * band.pooled().yShare(index) + (added == null ? 0 : added[index]));
    }

    private int first(IntPredicate reached) {
        return Bisection.first(0, pointCount() - 1, reached);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("shrinkage", shrinkage)
                .with("ksDistance", ksDistance)
                .with("radius", radius())
                .with("rejected", rejected())
                .caveats(caveats())
                .toString();
    }
}

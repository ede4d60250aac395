package org.ordstat.timeseries.clustering;

import java.util.Comparator;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ordstat.numerics.Chunks;
import org.ordstat.timeseries.block.Series;
import org.ordstat.timeseries.block.Standardised;
import org.ordstat.timeseries.estimation.Dynamics;
import org.ordstat.timeseries.estimation.GarchLikelihood;
import org.ordstat.timeseries.estimation.GarchSearch;

/**
 * The likelihood ratio of a GARCH times a scale that jumps against a GARCH alone. A break passes for persistence only in
 * the second model, so fitting both tells the two apart.
 */
public final class JumpRatio {
    /** A series with more changes than this is hard to tell from one that clusters. */
    static final int MOST_JUMPS = 4;

    /** What each jump after the first must add to the ratio. */
    private static final double PRICE = 8;

    /** A value counts as at most so many volatilities, or one outlier would pass for a jump. */
    private static final double CLIP = 4;

    /**
     * The simulated GARCH has this share of the gap 1 − α − β that is left once the jumps are out. The jumps take real
     * persistence with them, and the ratio grows with the persistence, so the whole gap would reject too often.
     */
    private static final double GAP_SHARE = 0.25;
    /**
     * A short series hides its persistence, so the simulated gap is at most (length / this)²: 0.03 for 2,000 values.
     * Without that limit, 500 values at a persistence of 0.99 are rejected six times as often as stated.
     */
    private static final double LENGTH_OF_ANY_GAP = 11_500;
    /**
     * The statistic adds this share of what the sharpest jump gains among independent values. A GARCH near a unit root
     * follows any jump within weeks, so the ratio alone finds only half of the triplings of the DAX's volatility.
     */
    private static final double CONTRAST_SHARE = 0.03;

    /** The simulated GARCH stays this far from one that has no variance. */
    private static final double MOST_PERSISTENCE = 0.998;

    private static final int BURN_IN = 500;

    /** Every fit begins here, so that the data and the simulated series are treated alike. */
    private static final Dynamics START = Dynamics.standard(0.06, 0.9);

    /** The place of a jump is sought at about so many positions, and then around the best. */
    private static final int PLACES = 500;

    private final double[] values;
    private final ScaleSteps steps;
    private final double[] residuals;

    private final Candidate best;
    private final double stationaryAlpha;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Candidate(int[] ends, Dynamics at, double ratio) {}

    /** The data must not be constant. */
    public JumpRatio(double[] data) {
        double[] raw = new Standardised(data).values;
        GarchLikelihood unclipped = new GarchLikelihood(raw);
        Dynamics first = new GarchSearch(unclipped).near(START).at();
        residuals = unclipped.residuals(first);
        for (int t = 0; t < raw.length; t++) {
            raw[t] *= Math.abs(residuals[t]) > CLIP ? CLIP / Math.abs(residuals[t]) : 1;
        }
        values = new Standardised(raw).values;
        steps = new ScaleSteps(values);
        GarchSearch.Optimum stationary = new GarchSearch(new GarchLikelihood(values)).near(first);
        int[] ends = {values.length};
        Candidate leader = new Candidate(ends, stationary.at(), Double.NEGATIVE_INFINITY);
        Dynamics from = START;
        double spread = 0;
        for (int jumps = 1; jumps <= MOST_JUMPS; jumps++) {
            ends = steps.withJump(ends);
            ScaleSteps.Rescaled rescaled = steps.rescaled(ends, steps.scales(ends));
            GarchLikelihood likelihood = new GarchLikelihood(rescaled.values());
            GarchSearch.Optimum fit = new GarchSearch(likelihood).near(from);
            from = fit.at();
            spread = jumps == 1 ? spreadOfSquares(likelihood.residuals(from)) : spread;
            double ratio = 2 * (stationary.cost() - fit.cost() - rescaled.logScales()) / spread - PRICE * (jumps - 1);
            leader = ratio > leader.ratio ? new Candidate(ends, from, ratio) : leader;
        }
        best = leader;
        stationaryAlpha = stationary.at().alpha();
    }

    /** Half the variance of z², at least a normal law's 1. A Gaussian likelihood ratio is too large by this factor. */
    public static double spreadOfSquares(double[] residuals) {
        double second = 0;
        double fourth = 0;
        for (double z : residuals) {
            second += z * z;
            fourth += z * z * z * z;
        }
        return Math.max(1, (fourth * residuals.length / (second * second) - 1) / 2);
    }

    double ratio() {
        return best.ratio;
    }

    /** The test's statistic: the ratio, and a share of the sharpest jump's contrast. */
    public double statistic() {
        return best.ratio + CONTRAST_SHARE * steps.gainOfOneJump();
    }

    /** The standardised values without the jumps. */
    double[] withoutJumps() {
        return steps.rescaled(best.ends, steps.scales(best.ends)).values();
    }

    /** Work spaces that draw the statistic of a series from a GARCH like the fitted one, with its residuals resampled. */
    public Supplier<ToDoubleFunction<UniformRandomProvider>> simulation() {
        double[] errors = new Standardised(residuals).values;
        double gap = Math.min(GAP_SHARE * (1 - best.at.persistence()), Math.pow(errors.length / LENGTH_OF_ANY_GAP, 2));
        double persistence = Math.min(MOST_PERSISTENCE, 1 - gap);
        // In a short series the jumps can take all of α with them.
        double alpha = Math.min(Math.max(best.at.alpha(), stationaryAlpha), persistence);
        Dynamics model = Dynamics.standard(alpha, persistence - alpha);
        return () -> {
            double[] series = new double[errors.length];
            return random -> {
                double variance = 1;
                for (int t = -BURN_IN; t < series.length; t++) {
                    double z = errors[random.nextInt(errors.length)];
                    series[Math.max(0, t)] = Math.sqrt(variance) * z;
                    variance = model.omega() + (model.alpha() * z * z + model.beta()) * variance;
                }
                return Standardised.isConstant(series) ? Double.NaN : new JumpRatio(series).statistic();
            };
        };
    }

    /** The length before the sharpest jump, placed by the GARCH likelihood. Empty if the margin leaves no room. */
    public OptionalInt cut(int margin) {
        double[] scales = steps.scales(best.ends);
        int jump = IntStream.range(0, scales.length - 1)
                .boxed()
                .max(Comparator.comparingDouble(i -> contrast(scales, i)))
                .orElseThrow();
        int first = Math.max(margin, Series.start(best.ends, jump) + 1);
        int last = Math.min(values.length - margin, best.ends[jump + 1] - 1);
        if (first > last) {
            return OptionalInt.empty();
        }
        int place = first;
        for (int stride = Math.max(1, (last - first) / PLACES);
                stride > 0;
                stride = stride == 1 ? 0 : 1 + stride / 20) {
            place = bestPlace(scales, jump, first, last, stride);
            first = Math.max(first, place - stride);
            last = Math.min(last, place + stride);
        }
        return OptionalInt.of(place);
    }

    /** About the deviate of the jump after stretch i. */
    private double contrast(double[] scales, int i) {
        return Math.abs(Math.log(scales[i] / scales[i + 1]))
                / Math.sqrt(1.0 / Series.length(best.ends, i) + 1.0 / Series.length(best.ends, i + 1));
    }

    private int bestPlace(double[] scales, int jump, int first, int last, int stride) {
        int[] ends = best.ends.clone();
        int place = first;
        double least = Double.POSITIVE_INFINITY;
        for (ends[jump] = first; ends[jump] <= last; ends[jump] += stride) {
            Chunks.stopIfInterrupted();
            ScaleSteps.Rescaled rescaled = steps.rescaled(ends, scales);
            double cost = new GarchLikelihood(rescaled.values()).cost(best.at) + rescaled.logScales();
            if (cost < least) {
                least = cost;
                place = ends[jump];
            }
        }
        return place;
    }
}

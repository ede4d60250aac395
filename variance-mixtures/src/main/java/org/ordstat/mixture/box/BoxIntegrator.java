package org.ordstat.mixture.box;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ordstat.mixture.matrix.ScaleMatrix;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.points.Points;
import org.ordstat.mixture.points.Sobol;
import org.ordstat.mixture.radial.Kernel;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Logging;
import org.ordstat.numerics.Logs;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.Remedy;
import org.slf4j.Logger;

/** Runs the integrand that was chosen for a box to the tolerance. */
public final class BoxIntegrator {
    private static final Logger LOG = Logging.of(BoxIntegrator.class);

    /** The relative error of Φ and of the table of W, which replicates cannot show. */
    private static final double SYSTEMATIC = 1e-10;

    private static final double BUDGET_NANOS = 3e10;

    /** Up to this excess of the error, more replicates cost less than twice the points. */
    private static final double NEAR_MISS = 1.25;

    private static final double CHEAP_NANOS = 120;

    /** The effort for a box that hardly any point meets, where a bound on its chance meets the tolerance. */
    private static final long MOST_BLIND_EVALUATIONS = 1 << 20;

    private final Box box;
    private final MixingLaw law;
    private final BoxSettings settings;
    private final MethodChoice.Choice choice;
    private final Replicates replicates;

    private BoxIntegrator(Box box, MixingLaw law, BoxSettings settings, MethodChoice.Choice choice) {
        this.box = box;
        this.law = law;
        this.settings = settings;
        this.choice = choice;
        replicates = choice.replicates();
    }

    /** P(lower &lt; X − μ ≤ upper), with the limits in units of each coordinate's deviation where that is not 0. */
    public static BoxEstimate integrate(
            ScaleMatrix scale,
            MixingLaw law,
            double[] lower,
            double[] upper,
            BoxSettings settings,
            Execution execution) {
        for (int j = 0; j < lower.length; j++) {
            if (scale.deviation(j) > 0 ? lower[j] >= upper[j] : lower[j] >= 0 || upper[j] < 0) {
                return BoxEstimate.exactly(Double.NEGATIVE_INFINITY);
            }
        }
        int[] coordinates = Indices.where(
                lower.length, j -> scale.deviation(j) > 0 && (Double.isFinite(lower[j]) || Double.isFinite(upper[j])));
        if (coordinates.length == 0) {
            return BoxEstimate.exactly(0);
        }
        Box box = new Box(scale, coordinates, lower, upper);
        Optional<MethodChoice.Choice> choice = new MethodChoice(box, law, settings, execution).choose();
        if (choice.isEmpty()) {
            LOG.debug("The support, of rank {}, misses the box", scale.rank());
            return BoxEstimate.exactly(Double.NEGATIVE_INFINITY);
        }
        return new BoxIntegrator(box, law, settings, choice.get()).run();
    }

    private BoxEstimate run() {
        long most =
                settings.mostEvaluations() > 0 ? settings.mostEvaluations() : (long) (BUDGET_NANOS / replicates.cost());
        double logCeiling = isResolved()
                ? 0
                : LikeliestPoint.of(box).map(point -> point.logBound(law)).orElse(0.0);
        while (true) {
            double excess = isResolved() ? excess() : Double.POSITIVE_INFINITY;
            if (excess <= 1 && isCheapToConfirm(most)) {
                replicates.growTo(Replicates.CONFIRMING_COUNT, 1);
                continue;
            }
            boolean near = excess < NEAR_MISS && replicates.count() < 2 * Replicates.FIRST_COUNT;
            int count = near ? (int) Math.ceil(replicates.count() * excess * excess) + 2 : replicates.count();
            int tiles = near ? replicates.tiles() : 2 * replicates.tiles();
            boolean blind = replicates.effectivePoints() < 10 && Math.exp(logBound(logCeiling)) <= settings.absolute();
            if (excess <= 1
                    || (isResolved() && samplingError() < 0.1 * SYSTEMATIC)
                    || (long) count * tiles * Points.TILE > (blind ? Math.min(most, MOST_BLIND_EVALUATIONS) : most)
                    || tiles > Sobol.MOST_TILES) {
                LOG.debug(
                        "{} took {} evaluations, {} of them effective",
                        choice.method(),
                        replicates.evaluations(),
                        Math.round(replicates.effectivePoints()));
                return isResolved() ? estimate() : bound(logBound(logCeiling));
            }
            replicates.growTo(count, tiles);
        }
    }

    /** The chance of leaving needs no resolving: its points were sent to the exits, and it is taken from 1. */
    private boolean isResolved() {
        return choice.method().sumsTheExits() || replicates.isResolved();
    }

    /** Short runs are skewed, and 15 of them then understate the error too often. */
    private boolean isCheapToConfirm(long most) {
        return replicates.tiles() == 1
                && replicates.count() < Replicates.CONFIRMING_COUNT
                && replicates.cost() < CHEAP_NANOS
                && most >= (long) Replicates.CONFIRMING_COUNT * Points.TILE;
    }

    private double logProbability() {
        double log = Math.min(0, replicates.logMean());
        return choice.method().sumsTheExits() ? Logs.complement(log) : log;
    }

    /** Relative to the probability. */
    private double samplingError() {
        double share = choice.method().sumsTheExits() ? Math.exp(replicates.logMean() - logProbability()) : 1;
        return share == 0 ? 0 : share * replicates.relativeError();
    }

    private double error() {
        return (samplingError() + SYSTEMATIC) * Math.exp(logProbability());
    }

    private double excess() {
        return settings.excess(error(), samplingError() + SYSTEMATIC);
    }

    /** Plain values are at most 1, so there the points also bound what they missed. */
    private double logBound(double logCeiling) {
        double logUnseen = Math.log(2 * Replicates.UNSEEN_POINTS / (double) replicates.evaluations());
        return choice.method() == BoxMethod.PLAIN
                ? Math.min(logCeiling, Logs.add(replicates.logMean() + Logs.LN_2, logUnseen))
                : logCeiling;
    }

    private BoxEstimate estimate() {
        boolean converged = excess() <= 1;
        List<Caveat> caveats = new ArrayList<>(choice.extrapolated() ? List.of(Kernel.OUT_OF_REACH) : List.of());
        if (!converged) {
            caveats.add(Caveat.doubt(
                            CaveatKind.NOT_CONVERGED,
                            String.format(
                                    Locale.ROOT,
                                    "The tolerance was not met after %,d evaluations. Allow more evaluations",
                                    replicates.evaluations()))
                    .withRemedy(Remedy.of("max-evaluations"), ", or a larger error."));
        }
        return new BoxEstimate(
                Math.exp(logProbability()),
                logProbability(),
                samplingError() + SYSTEMATIC,
                error(),
                choice.discarded() + replicates.evaluations(),
                converged,
                List.copyOf(caveats));
    }

    private BoxEstimate bound(double logBound) {
        double half = Math.max(Double.MIN_NORMAL, Math.exp(logBound) / 2);
        Caveat caveat = Caveat.doubt(
                        CaveatKind.NOT_CONVERGED,
                        String.format(
                                Locale.ROOT,
                                "Too few of %,d points fell in the box for an estimate. Its probability is only known to be below %.1e. For more, ask for a relative tolerance and allow more evaluations",
                                replicates.evaluations(),
                                2.1 * half))
                .withRemedy(Remedy.of("max-evaluations"), ", or leave out coordinates that the others determine.");
        return new BoxEstimate(
                half, Double.NaN, 1, half, choice.discarded() + replicates.evaluations(), false, List.of(caveat));
    }
}

package org.ordstat.mixture.box;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ordstat.mixture.laws.LogQuantile;
import org.ordstat.mixture.laws.RadiusTable;
import org.ordstat.mixture.matrix.ScaleMatrix;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.points.Points;
import org.ordstat.mixture.points.Sobol;
import org.ordstat.mixture.radial.Kernel;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Logs;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.spi.Execution;

/** Chooses the integrand for a box by short pilot runs, and runs it to the tolerance. */
public final class BoxIntegrator {
    /** The relative error of Φ and of the table of W, which replicates cannot show. */
    private static final double SYSTEMATIC = 1e-10;

    /** Tilting is tried below the first of these, and always used below the second. */
    private static final double SMALL = 0.1;

    private static final double TINY = 1e-4;

    /** Below this chance of leaving the box, the first points would hold too few exits to show their error. */
    private static final double SELDOM = 2e-3;

    private static final double BUDGET_NANOS = 3e10;

    /** Up to this excess of the error, more replicates cost less than twice the points. */
    private static final double NEAR_MISS = 1.25;

    private static final int CONFIRMING_COUNT = 45;
    private static final double CHEAP_NANOS = 120;
    private static final long MOST_EMPTY_EVALUATIONS = 1 << 20;

    private final Box box;
    private final MixingLaw law;
    private final LogQuantile quantile;
    private final BoxSettings settings;
    private final long seed;
    private final Chunks chunks;
    private final List<String> warnings = new ArrayList<>();
    private final Sobol sobol;
    private int runs;
    private long discarded;
    private boolean complement;

    private BoxIntegrator(Box box, MixingLaw law, BoxSettings settings, Execution execution) {
        this.box = box;
        this.law = law;
        this.settings = settings;
        quantile = new LogQuantile(law);
        seed = execution.seed();
        chunks = Chunks.on(execution);
        sobol = new Sobol(box.scale().rank() + UnionIntegrand.EXTRA_COORDINATES, true);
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
        int[] coordinates = IntStream.range(0, lower.length)
                .filter(j -> scale.deviation(j) > 0 && (Double.isFinite(lower[j]) || Double.isFinite(upper[j])))
                .toArray();
        return coordinates.length == 0
                ? BoxEstimate.exactly(0)
                : new BoxIntegrator(new Box(scale, coordinates, lower, upper), law, settings, execution).run();
    }

    private BoxEstimate run() {
        Replicates replicates = law.atoms().isEmpty() ? startContinuous() : startDiscrete();
        long most =
                settings.mostEvaluations() > 0 ? settings.mostEvaluations() : (long) (BUDGET_NANOS / replicates.cost());
        while (true) {
            double excess = excess(replicates);
            if (excess <= 1 && isCheapToConfirm(replicates, most)) {
                replicates.growTo(CONFIRMING_COUNT, 1);
                continue;
            }
            boolean near = excess < NEAR_MISS && replicates.count() < 2 * Replicates.FIRST_COUNT;
            int count = near ? (int) Math.ceil(replicates.count() * excess * excess) + 2 : replicates.count();
            int tiles = near ? replicates.tiles() : 2 * replicates.tiles();
            long limit = isEmpty(replicates) ? Math.min(most, MOST_EMPTY_EVALUATIONS) : most;
            if (excess <= 1
                    || (!isEmpty(replicates) && samplingError(replicates) < 0.1 * SYSTEMATIC)
                    || (long) count * tiles * Points.TILE > limit
                    || tiles > Sobol.MOST_TILES) {
                return estimate(replicates);
            }
            replicates.growTo(count, tiles);
        }
    }

    /** Short runs are skewed, and 15 of them then understate the error too often. */
    private static boolean isCheapToConfirm(Replicates replicates, long most) {
        return replicates.tiles() == 1
                && replicates.count() < CONFIRMING_COUNT
                && replicates.cost() < CHEAP_NANOS
                && most >= (long) CONFIRMING_COUNT * Points.TILE;
    }

    private Replicates startDiscrete() {
        List<Chain> chains =
                law.atoms().stream().map(atom -> chain(radius(atom))).toList();
        Replicates plain = start(overAtoms(chains, false));
        return wantsTilt(plain) ? better(plain, start(overAtoms(chains, true))) : plain;
    }

    private static double radius(MixingLaw.Atom atom) {
        return 1 / Math.sqrt(atom.value());
    }

    private Integrand overAtoms(List<Chain> chains, boolean tilted) {
        List<Integrand> parts = new ArrayList<>();
        for (int k = 0; k < chains.size(); k++) {
            double radius = radius(law.atoms().get(k));
            Chain chain = chains.get(k);
            ChainIntegrand.Mixing mixing = ChainIntegrand.Mixing.constant(radius);
            if (isSeldomLeft(radius)) {
                parts.add(new UnionIntegrand(box, mixing, false));
            } else {
                parts.add(
                        tilted
                                ? tilted(chain, mixing, new MinimaxTilt(chain), radius)
                                : untilted(chain, mixing, ChainIntegrand.Mode.PLAIN));
            }
        }
        return new AtomSum(law.atoms(), parts);
    }

    private Replicates startContinuous() {
        Chain chain = chain(radiusAt(0));
        if (settings.tilt() && box.missBound(radiusAt(0)) < 0.5) {
            // The box is mostly left at a large W, so that is where the points should go.
            Proposal proposal = Proposal.around(s -> Math.log(box.missBound(radiusAt(s)) + 1e-18));
            complement = true;
            ChainIntegrand.Mixing mixing = ChainIntegrand.Mixing.of(quantile, proposal);
            return start(
                    isSeldomLeft(radiusAt(proposal.shift()))
                            ? new UnionIntegrand(box, mixing, true)
                            : untilted(chain, mixing, ChainIntegrand.Mode.COMPLEMENT));
        }
        Replicates plain = start(
                untilted(chain, ChainIntegrand.Mixing.of(quantile, Proposal.UNTILTED), ChainIntegrand.Mode.PLAIN));
        if (!wantsTilt(plain)) {
            return plain;
        }
        MinimaxTilt tilt = new MinimaxTilt(chain);
        Proposal proposal = Proposal.around(s -> tilt.solve(radiusAt(s)).logBound());
        if (!quantile.reaches(proposal.shift() + Math.copySign(5 * proposal.spread(), proposal.shift()))) {
            warnings.add(Kernel.OUT_OF_REACH);
        }
        double radius = radiusAt(proposal.shift());
        ChainIntegrand.Mixing mixing = ChainIntegrand.Mixing.of(quantile, proposal);
        if (Math.abs(proposal.shift()) < 2) {
            return better(plain, start(tilted(chain, mixing, tilt, radius)));
        }
        Chain reordered = chain(radius);
        return better(plain, start(tilted(reordered, mixing, new MinimaxTilt(reordered), radius)));
    }

    private boolean isSeldomLeft(double radius) {
        return settings.tilt() && box.missBound(radius) < SELDOM;
    }

    private double radiusAt(double logOdds) {
        return RadiusTable.radius(quantile.at(logOdds));
    }

    private Chain chain(double radius) {
        return new Chain(box, radius, settings.reorder());
    }

    private static Integrand untilted(Chain chain, ChainIntegrand.Mixing mixing, ChainIntegrand.Mode mode) {
        return new ChainIntegrand(chain, mixing, mode, new double[chain.length()]);
    }

    private static Integrand tilted(Chain chain, ChainIntegrand.Mixing mixing, MinimaxTilt tilt, double radius) {
        return new ChainIntegrand(
                chain, mixing, ChainIntegrand.Mode.TILTED, tilt.solve(radius).means());
    }

    private Replicates start(Integrand integrand) {
        long runSeed = RandomStreams.childSeed(seed, runs++);
        return new Replicates(
                integrand,
                replicate -> {
                    long replicateSeed = RandomStreams.childSeed(runSeed, replicate);
                    return settings.quasi() ? sobol.shifted(replicateSeed) : Points.random(replicateSeed);
                },
                chunks);
    }

    private boolean wantsTilt(Replicates plain) {
        return settings.tilt() && (isUnreliable(plain) || (plain.logMean() < Math.log(SMALL) && excess(plain) > 2));
    }

    /** A few points carry such an estimate, and then its error is as uncertain. */
    private static boolean isUnreliable(Replicates plain) {
        return plain.logMean() < Math.log(TINY) || plain.relativeError() > 0.1;
    }

    private Replicates better(Replicates plain, Replicates tilted) {
        boolean useTilted =
                isUnreliable(plain) ? !isEmpty(tilted) : 1.2 * tilted.relativeError() < plain.relativeError();
        discarded = (useTilted ? plain : tilted).evaluations();
        return useTilted ? tilted : plain;
    }

    private boolean isEmpty(Replicates replicates) {
        return !complement && replicates.logMean() == Double.NEGATIVE_INFINITY;
    }

    private double logProbability(Replicates replicates) {
        double log = Math.min(0, replicates.logMean());
        return complement ? Logs.complement(log) : log;
    }

    /** Relative to the probability. */
    private double samplingError(Replicates replicates) {
        double share = complement ? Math.exp(replicates.logMean() - logProbability(replicates)) : 1;
        return share == 0 ? 0 : share * replicates.relativeError();
    }

    private double error(Replicates replicates) {
        // A chance of 8/n is missed by n points as seldom as 3.5 standard errors are exceeded.
        return isEmpty(replicates)
                ? 8.0 / (double) replicates.evaluations()
                : (samplingError(replicates) + SYSTEMATIC) * Math.exp(logProbability(replicates));
    }

    /** The error over the more lenient tolerance. */
    private double excess(Replicates replicates) {
        double absolute = settings.absolute() > 0 ? error(replicates) / settings.absolute() : Double.POSITIVE_INFINITY;
        return Math.min(absolute, (samplingError(replicates) + SYSTEMATIC) / settings.relative());
    }

    private BoxEstimate estimate(Replicates replicates) {
        boolean converged = excess(replicates) <= 1;
        if (isEmpty(replicates)) {
            warnings.add("No point fell in the box. It may not meet the support of the scale matrix.");
        }
        if (!converged) {
            warnings.add(String.format(
                    Locale.ROOT, "The tolerance was not met after %,d evaluations.", replicates.evaluations()));
        }
        return new BoxEstimate(
                logProbability(replicates),
                samplingError(replicates) + SYSTEMATIC,
                error(replicates),
                discarded + replicates.evaluations(),
                converged,
                List.copyOf(warnings));
    }
}

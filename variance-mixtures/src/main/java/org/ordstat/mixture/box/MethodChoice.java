package org.ordstat.mixture.box;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ordstat.mixture.laws.InverseScaleTable;
import org.ordstat.mixture.laws.LogQuantile;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.points.Points;
import org.ordstat.mixture.points.Sobol;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Logging;
import org.ordstat.numerics.Normal;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.spi.Execution;
import org.slf4j.Logger;

/** Chooses the integrand for a box by short pilot runs. */
final class MethodChoice {
    private static final Logger LOG = Logging.of(MethodChoice.class);

    /** Tilting is tried below the first of these, and always used below the second. */
    private static final double SMALL = 0.1;

    private static final double TINY = 1e-4;

    /** Below this chance of leaving the box, the first points would hold too few exits to show their error. */
    private static final double SELDOM = 2e-3;

    /** With this share of effective points, no other tilt is tried. */
    private static final double EFFICIENT = 0.05;

    /** With a finer detail the slopes are so steep that the search for a tilt of all steps mostly fails. */
    private static final double SMOOTH = 0.02;

    /** From this excess of a pilot's error over the tolerance, the run is long enough to pay for a second pilot. */
    private static final double LONG_RUN = 3;

    /** Two pilots of one integrand seldom differ in their errors by this factor. */
    private static final double CLEARLY_WORSE = 2.5;

    /** A chain whose steps cost less than this is sparse, and factors would make it dense. */
    private static final double SPARSE_COST = 6.5;

    /** A box that is left less often than this is better integrated by the chance of leaving it, which is then the smaller. */
    private static final double MOSTLY_INSIDE = 0.5;

    /** In log(1/√W). Within half as much again of the median's, the order of the coordinates is kept, as it would hardly change. */
    private static final double SAME_ORDER = 0.4;

    /** Keeps the logarithm finite where the box cannot be left. It is below what a double can take from 1. */
    private static final double LEAST_MISS = 1e-18;

    /** In spreads of the proposal for W. Hardly a point falls further out. */
    private static final double PROPOSAL_REACH = 5;

    /** The error falls about as 1/points, so a plain run within this factor of the tolerance ends sooner than a pilot of a tilt. */
    private static final double WORTH_A_TILT = 2;

    /** A pilot's relative error above this is itself too rough to choose by. */
    private static final double ROUGH_ERROR = 0.1;

    /** The plain integrand is good only to an absolute 1e-19, so below e⁻²⁵ it has under eight digits, and a tilt always wins. */
    private static final double LOG_BEYOND_PLAIN = -25;

    /** A tilted point costs more than a plain one, so its error must be smaller by this factor. */
    private static final double COST_OF_A_TILT = 1.2;

    /** A method with its pilot run.
     *
     * @param discarded the evaluations of the pilots that lost
     * @param extrapolated whether it draws W where the law's quantile function does not reach
     */
    record Choice(BoxMethod method, Replicates replicates, long discarded, boolean extrapolated) {
        Choice beating(Choice loser) {
            return new Choice(
                    method, replicates, discarded + loser.discarded + loser.replicates.evaluations(), extrapolated);
        }
    }

    /** A chain with the means of its steps. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
    private record Tilted(Chain chain, double[] means) {}

    /** A family of tilts, one for each 1/√W. {@code logChance} is roughly that of the normal box. */
    private record Tilts(DoubleUnaryOperator logChance, DoubleFunction<Optional<Tilted>> at) {}

    private final Box box;
    private final MixingLaw law;
    private final LogQuantile quantile;
    private final BoxSettings settings;
    private final long seed;
    private final Chunks chunks;
    private final Sobol sobol;
    private int runs;

    MethodChoice(Box box, MixingLaw law, BoxSettings settings, Execution execution) {
        this.box = box;
        this.law = law;
        this.settings = settings;
        quantile = new LogQuantile(law);
        seed = execution.seed();
        chunks = Chunks.on(execution);
        sobol = new Sobol(
                box.scale().rank() + Math.max(UnionIntegrand.EXTRA_COORDINATES, 1 + CommonFactors.MOST), true);
    }

    /** Empty if the support of the scale matrix misses the box. */
    Optional<Choice> choose() {
        double median = law.atoms().isEmpty()
                ? inverseScaleAt(0)
                : inverseScale(law.atoms().get(0));
        Chain chain = new Chain(box, median, settings.reorder());
        if (law.atoms().isEmpty() && settings.tilt() && box.missBound(median) < MOSTLY_INSIDE) {
            return Optional.of(exits(chain, median));
        }
        Choice plain = pilot(BoxMethod.PLAIN, plain(chain, median), false);
        if (!wantsTilt(plain.replicates)) {
            if (plain.replicates.isResolved() && law.atoms().size() <= 1 && !isSeldomLeft(median)) {
                return Optional.of(orWithFactors(plain, chain, median, other -> plain(other, median)));
            }
            return plain.replicates.isResolved() || LikeliestPoint.of(box).isPresent()
                    ? Optional.of(plain)
                    : Optional.empty();
        }
        Choice best = plain;
        if (chain.length() == box.coordinates().length && chain.finestDetail() > SMOOTH) {
            Optional<Choice> minimax = tilted(BoxMethod.MINIMAX, minimax(chain, median));
            best = minimax.map(tilted -> better(plain, tilted)).orElse(plain);
            if (minimax.isPresent() && isEfficient(best)) {
                return Optional.of(best);
            }
        }
        Choice sofar = best;
        return LikeliestPoint.of(box).map(likeliest -> nearLikeliest(likeliest, median, sofar));
    }

    private Choice nearLikeliest(LikeliestPoint likeliest, double median, Choice sofar) {
        LOG.debug(
                "The likeliest point lies {} deviations out, and {} limits bind there",
                likeliest.distance(),
                likeliest.binding().cardinality());
        Chain chain = new Chain(box, median, settings.reorder(), likeliest.binding());
        Choice best = sofar;
        for (int steps : IntStream.of(chain.smoothSteps(SMOOTH), chain.leadingSteps())
                .distinct()
                .toArray()) {
            MinimaxTilt tilt = new MinimaxTilt(chain, steps);
            Tilts tilts = new Tilts(r -> logBound(tilt.solve(r), likeliest, r), r -> solved(chain, tilt, r));
            Optional<Choice> tilted = tilted(BoxMethod.BINDING_FIRST, tilts);
            best = tilted.isPresent() ? better(best, tilted.get()) : best;
            if (tilted.isPresent() && isEfficient(best)) {
                return best;
            }
        }
        Tilts centred = new Tilts(
                r -> Normal.logCdf(-r * likeliest.distance()),
                r -> Optional.of(new Tilted(chain, chain.normalsAt(likeliest.coordinates(), r))));
        return better(best, tilted(BoxMethod.AROUND_LIKELIEST, centred).orElseThrow());
    }

    /** The likeliest point gives a bound that checks the tilt's, and stands in for it where that was not found. */
    private static double logBound(MinimaxTilt.Saddle saddle, LikeliestPoint likeliest, double inverseScale) {
        double beyondPlane = likeliest.distance() == 0 ? 0 : Normal.logCdf(-inverseScale * likeliest.distance());
        return saddle.converged() ? Math.min(saddle.logBound(), beyondPlane) : beyondPlane;
    }

    private Tilts minimax(Chain chain, double median) {
        MinimaxTilt tilt = new MinimaxTilt(chain, chain.length());
        return new Tilts(r -> tilt.solve(r).logBound(), r -> {
            if (Math.abs(Math.log(r / median)) < SAME_ORDER) {
                return solved(chain, tilt, r);
            }
            Chain reordered = new Chain(box, r, settings.reorder());
            return solved(reordered, new MinimaxTilt(reordered, reordered.length()), r);
        });
    }

    private static Optional<Tilted> solved(Chain chain, MinimaxTilt tilt, double inverseScale) {
        MinimaxTilt.Saddle saddle = tilt.solve(inverseScale);
        return saddle.converged() ? Optional.of(new Tilted(chain, saddle.means())) : Optional.empty();
    }

    /** The box is mostly left at a large W, so that is where the points should go. */
    private Choice exits(Chain chain, double median) {
        Proposal proposal = Proposal.around(s -> Math.log(box.missBound(inverseScaleAt(s)) + LEAST_MISS));
        ChainIntegrand.Mixing mixing = ChainIntegrand.Mixing.of(quantile, proposal);
        if (isSeldomLeft(inverseScaleAt(proposal.shift()))) {
            return pilot(BoxMethod.BY_FACES, new UnionIntegrand(box, mixing, true), false);
        }
        Choice plain = pilot(BoxMethod.COMPLEMENT, untilted(chain, mixing, ChainIntegrand.Mode.COMPLEMENT), false);
        // Once the factors have taken out the other variance, the weights of W cost more than they save on common
        // exits.
        boolean isOftenLeft = plain.replicates.logMean() > Math.log(SMALL);
        return orWithFactors(
                plain,
                chain,
                median,
                factored -> untilted(
                        factored,
                        isOftenLeft ? ChainIntegrand.Mixing.of(quantile, Proposal.UNTILTED) : mixing,
                        ChainIntegrand.Mode.COMPLEMENT));
    }

    /**
     * For a long run on a dense chain, the same on one that starts with {@link CommonFactors}. Their gain shows only with
     * more points than a pilot has, so they are taken unless their pilot is clearly worse.
     */
    private Choice orWithFactors(Choice plain, Chain chain, double median, Function<Chain, Integrand> integrandOf) {
        Replicates old = plain.replicates;
        double mean = Math.exp(old.logMean());
        double error = mean * old.relativeError();
        if (!settings.quasi()
                || !settings.reorder()
                || chain.length() < box.coordinates().length
                || old.cost() < SPARSE_COST * chain.length()
                || settings.excess(error, error / (plain.method.sumsTheExits() ? 1 - mean : mean)) < LONG_RUN) {
            return plain;
        }
        return CommonFactors.chain(box, median)
                .map(factored -> pilot(plain.method, integrandOf.apply(factored), false))
                .map(fresh -> fresh.replicates.isResolved()
                                && fresh.replicates.relativeError() < CLEARLY_WORSE * old.relativeError()
                        ? fresh.beating(plain)
                        : plain.beating(fresh))
                .orElse(plain);
    }

    private Integrand plain(Chain chain, double median) {
        if (law.atoms().isEmpty()) {
            return untilted(chain, ChainIntegrand.Mixing.of(quantile, Proposal.UNTILTED), ChainIntegrand.Mode.PLAIN);
        }
        return overAtoms(r -> Optional.of(untilted(
                        r == median ? chain : new Chain(box, r, settings.reorder()),
                        ChainIntegrand.Mixing.constant(r),
                        ChainIntegrand.Mode.PLAIN)))
                .orElseThrow();
    }

    /** Empty if the search for the tilt failed. */
    private Optional<Choice> tilted(BoxMethod method, Tilts tilts) {
        if (!law.atoms().isEmpty()) {
            return overAtoms(r -> tilts.at.apply(r).map(tilted -> integrand(tilted, ChainIntegrand.Mixing.constant(r))))
                    .map(integrand -> pilot(method, integrand, false));
        }
        Proposal proposal = Proposal.around(s -> tilts.logChance.applyAsDouble(inverseScaleAt(s)));
        boolean extrapolated = !quantile.reaches(
                proposal.shift() + Math.copySign(PROPOSAL_REACH * proposal.spread(), proposal.shift()));
        return tilts.at
                .apply(inverseScaleAt(proposal.shift()))
                .map(tilted ->
                        pilot(method, integrand(tilted, ChainIntegrand.Mixing.of(quantile, proposal)), extrapolated));
    }

    private Optional<Integrand> overAtoms(DoubleFunction<Optional<Integrand>> ofInverseScale) {
        List<Integrand> parts = new ArrayList<>();
        for (MixingLaw.Atom atom : law.atoms()) {
            double r = inverseScale(atom);
            Optional<Integrand> part = isSeldomLeft(r)
                    ? Optional.of(new UnionIntegrand(box, ChainIntegrand.Mixing.constant(r), false))
                    : ofInverseScale.apply(r);
            if (part.isEmpty()) {
                return part;
            }
            parts.add(part.get());
        }
        return Optional.of(
                parts.size() == 1 && law.atoms().get(0).chance() == 1 ? parts.get(0) : new AtomSum(law.atoms(), parts));
    }

    private static double inverseScale(MixingLaw.Atom atom) {
        return 1 / Math.sqrt(atom.value());
    }

    private double inverseScaleAt(double logOdds) {
        return InverseScaleTable.inverseScale(quantile.at(logOdds));
    }

    private boolean isSeldomLeft(double inverseScale) {
        return settings.tilt() && box.missBound(inverseScale) < SELDOM;
    }

    private static Integrand untilted(Chain chain, ChainIntegrand.Mixing mixing, ChainIntegrand.Mode mode) {
        return new ChainIntegrand(chain, mixing, mode, new double[chain.length()]);
    }

    private static Integrand integrand(Tilted tilted, ChainIntegrand.Mixing mixing) {
        return new ChainIntegrand(tilted.chain, mixing, ChainIntegrand.Mode.TILTED, tilted.means);
    }

    private Choice pilot(BoxMethod method, Integrand integrand, boolean extrapolated) {
        long runSeed = RandomStreams.childSeed(seed, runs++);
        Replicates replicates = new Replicates(
                integrand,
                replicate -> {
                    long replicateSeed = RandomStreams.childSeed(runSeed, replicate);
                    return settings.quasi() ? sobol.shifted(replicateSeed) : Points.random(replicateSeed);
                },
                chunks);
        if (LOG.isDebugEnabled()) {
            LOG.debug(
                    "Pilot of {}: log mean {}, relative error {}, {} effective points",
                    method,
                    replicates.logMean(),
                    replicates.relativeError(),
                    Math.round(replicates.effectivePoints()));
        }
        return new Choice(method, replicates, 0, extrapolated);
    }

    private boolean wantsTilt(Replicates plain) {
        double mean = Math.exp(plain.logMean());
        return settings.tilt()
                && (isUnreliable(plain)
                        || (mean < SMALL
                                && settings.excess(mean * plain.relativeError(), plain.relativeError())
                                        > WORTH_A_TILT));
    }

    /** A few points carry such an estimate, and then its error is as uncertain. */
    private static boolean isUnreliable(Replicates plain) {
        return plain.logMean() < Math.log(TINY) || plain.relativeError() > ROUGH_ERROR || !plain.isResolved();
    }

    private static boolean isEfficient(Choice choice) {
        return choice.replicates.effectivePoints() >= EFFICIENT * (double) choice.replicates.evaluations();
    }

    /** An error from few points is itself uncertain, so such pilots are compared by their effective points. */
    private static Choice better(Choice sofar, Choice tilted) {
        Replicates old = sofar.replicates;
        Replicates fresh = tilted.replicates;
        boolean useTilted;
        if (sofar.method == BoxMethod.PLAIN && old.logMean() < Math.log(TINY)) {
            useTilted = old.logMean() < LOG_BEYOND_PLAIN
                    || fresh.effectivePoints() >= Math.min(old.effectivePoints(), Replicates.ENOUGH_POINTS);
        } else if (old.isResolved() && fresh.isResolved()) {
            useTilted = COST_OF_A_TILT * fresh.relativeError() < old.relativeError();
        } else {
            useTilted = fresh.effectivePoints() >= old.effectivePoints();
        }
        return useTilted ? tilted.beating(sofar) : sofar.beating(tilted);
    }
}

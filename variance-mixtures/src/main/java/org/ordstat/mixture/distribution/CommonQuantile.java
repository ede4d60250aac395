package org.ordstat.mixture.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Tail;

/**
 * The c at which all coordinates, or their absolute values, are at most c with a given chance. For correlated t statistics
 * it is Dunnett's critical value. Immutable and thread-safe.
 *
 * <p>The chance's log-odds are nearly linear in c. Rough probabilities find c and the slope there, so that as a rule only
 * one probability needs the full accuracy.
 */
public final class CommonQuantile {
    private static final double USUAL_TOLERANCE = 0.002;

    /** In log-odds: the error of a rough probability, the miss at which the rough search ends, and the reach of the slope's chord. */
    private static final double ROUGH = 0.02;

    private static final double NEAR = 0.1;
    private static final double CHORD = 0.4;

    /** The share by which the slope near the root may differ from the chord's. */
    private static final double BEND = 0.1;

    /** The share of the tolerance that is left to the last probability. */
    private static final double BUDGET = 0.75;

    private static final double LEAST_CHANCE = 1e-12;
    private static final int MOST_ROUNDS = 60;
    private static final int MOST_FINE_ROUNDS = 12;

    private final Mixture mixture;
    private final boolean absolute;
    private final double tolerance;
    private final Execution execution;

    private CommonQuantile(Mixture mixture, boolean absolute, double tolerance, Execution execution) {
        this.mixture = mixture;
        this.absolute = absolute;
        this.tolerance = tolerance;
        this.execution = execution;
    }

    /** One-sided, to an error of 0.002 times the largest scale. */
    public static CommonQuantile of(Mixture mixture) {
        double[] scales = Vectors.of(mixture.dimension(), mixture.matrix()::deviation);
        if (Arrays.stream(scales).anyMatch(scale -> scale == 0)) {
            throw new InvalidInputException(
                    "A coordinate has the scale 0, so the probability jumps at its location. Leave it out.");
        }
        return new CommonQuantile(mixture, false, USUAL_TOLERANCE * Vectors.max(scales), Execution.defaults());
    }

    /** @deprecated Use {@link #withTail}. */
    @Deprecated
    public CommonQuantile withSides(int sides) {
        return withTail(Checks.count("The number of sides", sides, 1, 2) == 2 ? Tail.BOTH : Tail.UPPER);
    }

    /** With {@link Tail#UPPER}, the default, the limit is on every coordinate, and with {@link Tail#BOTH} on its absolute value. */
    public CommonQuantile withTail(Tail tail) {
        if (Objects.requireNonNull(tail, "tail") == Tail.LOWER) {
            throw new InvalidInputException(
                    "A common quantile is an upper limit, or one on both sides. For a lower limit, mirror the location and change the sign.");
        }
        return new CommonQuantile(mixture, tail == Tail.BOTH, tolerance, execution);
    }

    /** The greatest error of c. */
    public CommonQuantile withTolerance(double tolerance) {
        return new CommonQuantile(mixture, absolute, Checks.positive("The tolerance", tolerance), execution);
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public CommonQuantile withExecution(Execution execution) {
        return new CommonQuantile(mixture, absolute, tolerance, Objects.requireNonNull(execution, "execution"));
    }

    /**
     * The limit, in the mixture's units, that all coordinates keep at once with this probability, which is strictly
     * between 0 and 1.
     */
    public CommonLimit at(double probability) {
        if (!(probability >= LEAST_CHANCE && probability <= 1 - LEAST_CHANCE)) {
            throw new InvalidInputException("The probability is " + probability
                    + ", but must lie between 0 and 1, and at least 1e-12 from each.");
        }
        return new Search(probability).run();
    }

    /** The log-odds at c less those that are asked for, with their error. */
    private record Miss(double c, double value, double error, Probability probability) {}

    private final class Search {
        private final double target;
        private int evaluations;

        Search(double target) {
            this.target = target;
        }

        CommonLimit run() {
            // The widest coordinate alone bounds c from below, and Bonferroni's inequality from above.
            int sides = absolute ? 2 : 1;
            boolean centred = Arrays.stream(mixture.location()).allMatch(location -> location == 0);
            double least =
                    Math.max(absolute ? 0 : Double.NEGATIVE_INFINITY, bound((1 - target) / (centred ? sides : 1)));
            double greatest = bound((1 - target) / (sides * mixture.dimension()));
            if (!Double.isFinite(greatest - least)) {
                throw new InvalidInputException("The quantile is too large for a double.");
            }
            if (greatest - least <= 2 * tolerance) {
                return new CommonLimit(
                        (least + greatest) / 2,
                        (greatest - least) / 2 + 1e-9 * Math.abs(greatest),
                        true,
                        mixture.assumes(),
                        mixture.caveats());
            }
            Miss near = cross(0, rough(least), rough(greatest));
            Miss below = outwards(near, -CHORD, greatest - least);
            Miss above = outwards(near, CHORD, greatest - least);
            double slope = (above.value - below.value) / (above.c - below.c);
            double doubt = BEND + (above.error + below.error) / (above.value - below.value);
            return refine(near, slope, doubt);
        }

        private double bound(double tail) {
            double standard = -mixture.margin().quantile(tail).get(0);
            double[] location = mixture.location();
            return IntStream.range(0, location.length)
                    .mapToDouble(j -> (absolute ? Math.abs(location[j]) : location[j])
                            + standard * mixture.matrix().deviation(j))
                    .max()
                    .orElseThrow();
        }

        /** False position, kept off the ends, until the miss is near the wanted one. */
        private Miss cross(double wanted, Miss from, Miss to) {
            Miss low = from;
            Miss high = to;
            for (int round = 0;
                    round < MOST_ROUNDS && wanted - low.value > NEAR && high.value - wanted > NEAR;
                    round++) {
                double share = (wanted - low.value) / (high.value - low.value);
                Miss next = rough(low.c
                        + (high.c - low.c) * (share > 0 && share < 1 ? Math.max(0.1, Math.min(0.9, share)) : 0.5));
                low = next.value < wanted ? next : low;
                high = next.value < wanted ? high : next;
            }
            return wanted - low.value <= high.value - wanted ? low : high;
        }

        private Miss outwards(Miss near, double wanted, double width) {
            Miss far = near;
            double step = Math.copySign(width / 4, wanted);
            for (int round = 0; round < MOST_ROUNDS && far.value / wanted < 1 - NEAR / CHORD; round++, step *= 2) {
                far = rough(absolute ? Math.max(0, near.c + step) : near.c + step);
            }
            return wanted < 0 ? cross(wanted, far, near) : cross(wanted, near, far);
        }

        /** Newton's steps, each from a probability that is as accurate as the last step's error deserves. */
        private CommonLimit refine(Miss start, double slope, double doubt) {
            Miss miss = start;
            double finest = BUDGET * tolerance * slope / (1 + doubt);
            for (int round = 0; ; round++) {
                double step = miss.value / slope;
                double error = (1 + doubt) * miss.error / slope + doubt * Math.abs(step);
                if (!(Double.isFinite(error) && slope > 0)) {
                    throw new InvalidInputException(
                            "The probabilities near this quantile could not be estimated. Take a less extreme probability.");
                }
                if (error <= tolerance || !miss.probability.converged() || round == MOST_FINE_ROUNDS) {
                    List<Caveat> caveats = new ArrayList<>(miss.probability.caveats());
                    caveats.removeIf(caveat -> caveat.kind().equals(CaveatKind.NOT_CONVERGED));
                    if (error > tolerance) {
                        caveats.add(Caveat.doubt(
                                CaveatKind.NOT_CONVERGED,
                                String.format(
                                        Locale.ROOT,
                                        "The quantile's error is %.2g, above the %.2g that was asked for.",
                                        error,
                                        tolerance)));
                    }
                    return new CommonLimit(miss.c - step, error, error <= tolerance, mixture.assumes(), caveats);
                }
                double wanted = error * slope < 4 * finest ? finest : Math.max(3 * finest, error * slope / 20);
                miss = at(miss.c - step, Math.min(ROUGH, wanted) * spread(target));
            }
        }

        /** Far from the root the probability need only show on which side it lies, and about how far. */
        private Miss rough(double c) {
            Miss first = at(c, Math.min(ROUGH / 4, ROUGH * mixture.dimension() * spread(target)));
            double enough = ROUGH * Math.max(1, Math.abs(first.value) / CHORD);
            return first.error <= enough
                    ? first
                    : at(
                            c,
                            Double.isFinite(first.value)
                                    ? Math.min(0.5, enough) * spread(first.probability.value())
                                    : ROUGH * spread(target));
        }

        private static double spread(double p) {
            return p * (1 - p);
        }

        /** To this absolute error of the probability. */
        private Miss at(double c, double error) {
            Probability chance = BoxProbability.of(mixture)
                    .withTolerances(error, 0)
                    .withExecution(execution.withSeed(RandomStreams.childSeed(execution.seed(), evaluations++)))
                    .between(new double[] {absolute ? -c : Double.NEGATIVE_INFINITY}, new double[] {c});
            double p = chance.value();
            return new Miss(
                    c,
                    Math.log(p / target) - Math.log((1 - p) / (1 - target)),
                    (chance.error() + 4 * Math.ulp(p)) / spread(p),
                    chance);
        }
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("mixture", mixture)
                .with("sides", absolute ? 2 : 1)
                .with("tolerance", tolerance)
                .toString();
    }
}

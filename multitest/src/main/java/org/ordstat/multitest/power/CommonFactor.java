package org.ordstat.multitest.power;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.multitest.power.Alternative.Tails;
import org.ordstat.numerics.Normal;
import org.ordstat.spi.Chance;
import org.ordstat.spi.OrderStatisticLaw.Checkpoint;

/** The laws of the p-values at the critical values, given the factor W of normal scores √ρ·W + √(1 − ρ)·ε. */
final class CommonFactor {
    /** The most numbers that are kept for the next node. */
    private static final int MOST_KEPT = 1 << 23;

    private final double[] critical;
    private final Alternative alternative;
    private final double loading;
    private final double noise;
    private final boolean twoSided;
    /** By rank: the weight and the normal scores of both tails, of the null and then of each component. */
    private final AtomicReferenceArray<double @Nullable []> scores;

    private final AtomicInteger kept = new AtomicInteger();

    CommonFactor(double[] critical, Alternative alternative, double rho) {
        this.critical = critical;
        this.alternative = alternative;
        loading = Math.sqrt(rho);
        noise = Math.sqrt(1 - rho);
        twoSided = alternative.isTwoSided();
        scores = new AtomicReferenceArray<>(critical.length);
    }

    Checkpoint checkpoint(int rank, double factor) {
        if (critical[rank - 1] == 1) {
            return new Checkpoint(Chance.ONE, Chance.ONE, rank);
        }
        double[] known = scores.get(rank - 1);
        if (known == null) {
            known = scoresAt(critical[rank - 1]);
            if (kept.get() < MOST_KEPT) {
                kept.addAndGet(known.length);
                scores.set(rank - 1, known);
            }
        }
        return new Checkpoint(given(known, 0, 3, factor), given(known, 3, known.length, factor), rank);
    }

    private double[] scoresAt(double level) {
        Chance side = Chance.of(twoSided ? level / 2 : level);
        return Stream.concat(
                        Stream.of(new Tails(1, twoSided ? side : Chance.ZERO, side)), alternative.tails(level).stream())
                .flatMapToDouble(tails -> DoubleStream.of(tails.weight(), score(tails.lower()), score(tails.upper())))
                .toArray();
    }

    private static double score(Chance chance) {
        return chance.inLowerHalf() ? Normal.quantile(chance.value()) : -Normal.quantile(chance.complement());
    }

    private Chance given(double[] known, int from, int to, double factor) {
        double rejected = 0;
        double accepted = 0;
        for (int i = from; i < to; i += 3) {
            double lower = (known[i + 1] - loading * factor) / noise;
            double upper = (known[i + 2] + loading * factor) / noise;
            double lesser = Normal.cdf(Math.min(lower, upper));
            rejected += known[i] * (Normal.cdf(Math.max(lower, upper)) + lesser);
            accepted += known[i] * Math.max(0, Normal.cdf(-Math.max(lower, upper)) - lesser);
        }
        return new Chance(Math.min(1, rejected), Math.min(1, accepted));
    }
}

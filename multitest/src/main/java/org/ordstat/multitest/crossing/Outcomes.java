package org.ordstat.multitest.crossing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Execution;
import org.ordstat.spi.OrderStatisticLaw;
import org.ordstat.spi.OrderStatisticLaw.Checkpoint;
import org.ordstat.spi.OrderStatisticLaw.FixedGroups;
import org.ordstat.spi.OrderStatisticLaw.Groups;
import org.ordstat.spi.OrderStatisticLaw.RandomGroups;
import org.ordstat.spi.OrderStatisticLaw.ShortfallListener;

/**
 * The joint law of R rejections, V of them false, and T false hypotheses that are missed.
 *
 * <p>Stepping down from the order, the test stops at the first critical value tᵢ with fewer than i p-values at or below it:
 * a first shortfall, whose count is R. Stepping up, it stops at the first with at most m − i above it: a first shortfall
 * in the mirror, whose count is m − R. Given R, the p-values on the side that was not walked are independent, so in the
 * random model their number of nulls is binomial.
 */
public final class Outcomes implements JointLaw {
    private final int order;
    private final int m;
    private final Groups groups;
    private final double nullShare;
    private final IntFunction<Checkpoint> atRank;
    private final double runDepth;
    private final double tailDepth;

    /** By R, the law of the count on the walked side: V when stepping down, T when stepping up. */
    private final @Nullable CountLaw[] walked;

    private final List<Row> rows = new ArrayList<>();
    private double error;

    /** The outcomes with one number of rejections. {@code falseOnes} holds the joint chances of R and V. */
    public record Row(int rejections, double chance, CountLaw falseOnes) {}

    /** The first group is that of the true nulls. A tolerance of 0 drops nothing. */
    public Outcomes(
            IntFunction<Checkpoint> atRank,
            int order,
            Groups groups,
            double tolerance,
            OrderStatisticLaw engine,
            Execution execution) {

        this.order = order;
        this.groups = groups;
        this.atRank = atRank;
        m = groups.size();
        nullShare = groups instanceof RandomGroups random
                ? random.firstShare()
                : (double) ((FixedGroups) groups).first() / m;
        // Half of this covers up to m runs of checkpoints and two ends, and half four binomial tails. The rest of the
        // tolerance is the engine's, whose time grows with the cube of its cuts' depth.
        error = tolerance / 16;
        double ofEachWalk = (tolerance - error) / (order == 1 || order == m ? 1 : 2);
        runDepth = Math.log(2 * (m + 4.0)) - Math.log(error);
        tailDepth = Math.log(8) - Math.log(error);
        walked = new CountLaw[m + 1];
        if (order < m) {
            walk(
                    step -> checkpoint(order + step),
                    m - order + 1,
                    (checkpoint, nulls, others, chance) -> {
                        if (nulls + others >= order || order == 1) {
                            add(nulls + others, nulls, chance);
                        }
                    },
                    ofEachWalk,
                    engine,
                    execution);
        }
        if (order > 1 || m == 1) {
            walk(
                    step -> mirroredCheckpoint(order - step),
                    order,
                    (checkpoint, nulls, others, chance) -> {
                        if (isSteppedUp(m - nulls - others)) {
                            add(m - nulls - others, others, chance);
                        }
                    },
                    ofEachWalk,
                    engine,
                    execution);
        }
        for (int rejections = 0; rejections <= m; rejections++) {
            CountLaw law = walked[rejections];
            if (law != null) {
                rows.add(new Row(rejections, law.total(), falseOnes(rejections, law)));
            }
        }
    }

    @Override
    public List<Row> rows() {
        return rows;
    }

    @Override
    public double error() {
        return error;
    }

    @Override
    public double sumWithMisses(ToDoubleBiFunction<Row, CountLaw> share) {
        return rows.stream()
                .mapToDouble(row -> share.applyAsDouble(row, missed(row)))
                .sum();
    }

    private CountLaw missed(Row row) {
        int rejections = row.rejections;
        CountLaw law = walked[rejections];
        if (law != null && isSteppedUp(rejections)) {
            CountLaw given = new CountLaw();
            for (int count = law.start(); count < law.end(); count++) {
                given.add(count, law.at(count) / row.chance);
            }
            return given;
        }
        Checkpoint above = mirroredCheckpoint(Math.min(m, rejections + 1));
        return CountLaw.binomial(m - rejections, nullAmong(above, nullShare).mirrored(), tailDepth, 1);
    }

    private boolean isSteppedUp(int rejections) {
        return order == m || (order > 1 && rejections < order);
    }

    private CountLaw falseOnes(int rejections, CountLaw law) {
        if (!isSteppedUp(rejections)) {
            walked[rejections] = null;
            return law.shifted(0);
        }
        if (groups instanceof FixedGroups fixed) {
            walked[rejections] = null;
            return law.shifted(rejections - fixed.second());
        }
        return CountLaw.binomial(
                rejections, nullAmong(checkpoint(Math.max(1, rejections)), nullShare), tailDepth, law.total());
    }

    /** The chance that a p-value at or below the checkpoint is a true null's. */
    static Chance nullAmong(Checkpoint checkpoint, double nullShare) {
        double nulls = nullShare * checkpoint.first().value();
        double others = (1 - nullShare) * checkpoint.second().value();
        return nulls + others == 0 ? Chance.ONE : new Chance(nulls / (nulls + others), others / (nulls + others));
    }

    private Checkpoint checkpoint(int rank) {
        return atRank.apply(rank);
    }

    private Checkpoint mirroredCheckpoint(int rank) {
        Checkpoint plain = checkpoint(rank);
        return new Checkpoint(plain.first().mirrored(), plain.second().mirrored(), m - rank + 1);
    }

    private void walk(
            IntFunction<Checkpoint> checkpoints,
            int count,
            ShortfallListener listener,
            double tolerance,
            OrderStatisticLaw engine,
            Execution execution) {
        error += engine.firstShortfall(
                groups,
                Checkpoints.thatMatter(checkpoints, count, m, nullShare, runDepth),
                tolerance,
                listener,
                execution);
    }

    private void add(int rejections, int count, double chance) {
        if (chance > 0) {
            CountLaw law = walked[rejections];
            if (law == null) {
                law = new CountLaw();
                walked[rejections] = law;
            }
            law.add(count, chance);
        }
    }
}

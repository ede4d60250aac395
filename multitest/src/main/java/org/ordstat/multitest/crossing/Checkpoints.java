package org.ordstat.multitest.crossing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Counts;
import org.ordstat.spi.Chance;
import org.ordstat.spi.OrderStatisticLaw.Checkpoint;

/**
 * Picks the checkpoints at which the first shortfall can lie. Only a window around the crossing of the mean count does, so
 * the alternative's distribution function, which may be a quadrature, is never needed at the others.
 */
final class Checkpoints {
    private final IntFunction<Checkpoint> all;
    private final int total;
    private final double nullShare;
    private final double depth;
    private final List<Checkpoint> kept = new ArrayList<>();
    private boolean ended;

    private Checkpoints(IntFunction<Checkpoint> all, int total, double nullShare, double depth) {
        this.all = all;
        this.total = total;
        this.nullShare = nullShare;
        this.depth = depth;
    }

    /**
     * The first checkpoint, those of the other {@code count} − 1 that matter, and one at the point 1 that always fails.
     * Each run that is left out changes the law by less than e^−depth.
     */
    static List<Checkpoint> thatMatter(
            IntFunction<Checkpoint> all, int count, int total, double nullShare, double depth) {
        Checkpoints picker = new Checkpoints(all, total, nullShare, depth);
        Checkpoint first = all.apply(0);
        picker.keep(first);
        picker.visit(0, first, count - 1);
        if (!picker.ended) {
            picker.kept.add(new Checkpoint(Chance.ONE, Chance.ONE, total + 1));
        }
        return picker.kept;
    }

    /** Visits the checkpoints after {@code before} up to {@code last}. Each requires one more than the one before it. */
    private void visit(int before, Checkpoint atBefore, int last) {
        Chunks.stopIfInterrupted();
        int mostRequired = atBefore.required() + last - before;
        if (ended || last == before || isNegligible(mostRequired - 1, share(atBefore))) {
            return;
        }
        int middle = (before + 1 + last) >>> 1;
        visit(before, atBefore, middle - 1);
        if (!ended) {
            Checkpoint atMiddle = all.apply(middle);
            if (!isNegligible(atMiddle.required() - 1, share(atMiddle))) {
                keep(atMiddle);
            }
            visit(middle, atMiddle, last);
        }
    }

    private void keep(Checkpoint checkpoint) {
        kept.add(checkpoint);
        ended = isNegligible(total - checkpoint.required(), share(checkpoint).mirrored());
    }

    /** Whether a count of at most {@code count} is negligible, by Chernoff's bound. */
    private boolean isNegligible(int count, Chance share) {
        return count < total * share.value() && Counts.binomialDeviance(count, total, share) > depth;
    }

    private Chance share(Checkpoint checkpoint) {
        return share(checkpoint, nullShare);
    }

    /** The chance that a p-value is at or below the checkpoint, if it is a true null's with the chance {@code nullShare}. */
    static Chance share(Checkpoint checkpoint, double nullShare) {
        Chance first = checkpoint.first();
        Chance second = checkpoint.second();
        return new Chance(
                Math.min(1, nullShare * first.value() + (1 - nullShare) * second.value()),
                Math.min(1, nullShare * first.complement() + (1 - nullShare) * second.complement()));
    }
}

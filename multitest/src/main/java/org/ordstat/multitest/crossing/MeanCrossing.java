package org.ordstat.multitest.crossing;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import org.ordstat.multitest.crossing.Outcomes.Row;
import org.ordstat.spi.OrderStatisticLaw.Checkpoint;
import org.ordstat.spi.OrderStatisticLaw.FixedGroups;
import org.ordstat.spi.OrderStatisticLaw.Groups;
import org.ordstat.spi.OrderStatisticLaw.RandomGroups;

/** The limit for many hypotheses, where every count is its mean. It only starts searches, and has no error bound. */
public final class MeanCrossing implements JointLaw {
    private static final int MOST_STEPS = 200;

    private final Row row;
    private final CountLaw missed = new CountLaw();

    public MeanCrossing(IntFunction<Checkpoint> atRank, int order, Groups groups) {
        int m = groups.size();
        int nulls = groups instanceof RandomGroups random
                ? (int) Math.round(m * random.firstShare())
                : ((FixedGroups) groups).first();
        int falseOnes = 0;
        int found = 0;
        for (int step = 0, rank = 0, next = order; next != rank && step < MOST_STEPS; step++) {
            rank = next;
            Checkpoint at = atRank.apply(rank);
            falseOnes = (int) Math.round(nulls * at.first().value());
            found = (int) Math.round((m - nulls) * at.second().value());
            next = Math.max(1, falseOnes + found);
        }
        CountLaw certain = new CountLaw();
        certain.add(falseOnes, 1);
        row = new Row(falseOnes + found, 1, certain);
        missed.add(m - nulls - found, 1);
    }

    @Override
    public List<Row> rows() {
        return List.of(row);
    }

    @Override
    public double error() {
        return 1;
    }

    @Override
    public double sumWithMisses(ToDoubleBiFunction<Row, CountLaw> share) {
        return share.applyAsDouble(row, missed);
    }
}

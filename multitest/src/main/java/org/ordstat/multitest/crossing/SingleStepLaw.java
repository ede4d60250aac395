package org.ordstat.multitest.crossing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.ordstat.multitest.crossing.Outcomes.Row;
import org.ordstat.numerics.Chunks;
import org.ordstat.spi.Chance;
import org.ordstat.spi.OrderStatisticLaw.Checkpoint;
import org.ordstat.spi.OrderStatisticLaw.FixedGroups;
import org.ordstat.spi.OrderStatisticLaw.Groups;
import org.ordstat.spi.OrderStatisticLaw.RandomGroups;

/** The outcomes of a test with one critical value. Every count is binomial, so any number of hypotheses will do. */
public final class SingleStepLaw implements JointLaw {
    private final Checkpoint point;
    private final Groups groups;
    private final double tolerance;
    private final double depth;
    private final List<Row> rows = new ArrayList<>();

    public SingleStepLaw(Checkpoint point, Groups groups, double tolerance) {
        this.point = point;
        this.groups = groups;
        this.tolerance = tolerance;
        // Three binomial laws are cut, each in two tails.
        depth = Math.log(6 / tolerance);
        if (groups instanceof RandomGroups random) {
            addRandom(random.firstShare());
        } else {
            addFixed((FixedGroups) groups);
        }
    }

    private void addFixed(FixedGroups fixed) {
        CountLaw nulls = CountLaw.binomial(fixed.first(), point.first(), depth, 1);
        CountLaw found = CountLaw.binomial(fixed.second(), point.second(), depth, 1);
        for (int r = nulls.start() + found.start(); r < nulls.end() + found.end() - 1; r++) {
            Chunks.stopIfInterrupted();
            CountLaw falseOnes = new CountLaw();
            for (int v = Math.max(nulls.start(), r - found.end() + 1); v < nulls.end() && v <= r - found.start(); v++) {
                falseOnes.add(v, nulls.at(v) * found.at(r - v));
            }
            rows.add(new Row(r, falseOnes.total(), falseOnes));
        }
    }

    private void addRandom(double share) {
        CountLaw counts = CountLaw.binomial(groups.size(), Checkpoints.share(point, share), depth, 1);
        for (int r = counts.start(); r < counts.end(); r++) {
            Chunks.stopIfInterrupted();
            rows.add(new Row(
                    r, counts.at(r), CountLaw.binomial(r, Outcomes.nullAmong(point, share), depth, counts.at(r))));
        }
    }

    @Override
    public List<Row> rows() {
        return rows;
    }

    @Override
    public double error() {
        return tolerance;
    }

    @Override
    public double sumWithMisses(ToDoubleBiFunction<Row, CountLaw> share) {
        Checkpoint above =
                new Checkpoint(point.first().mirrored(), point.second().mirrored(), 0);
        Chance missed =
                Outcomes.nullAmong(above, ((RandomGroups) groups).firstShare()).mirrored();
        return rows.stream()
                .mapToDouble(row ->
                        share.applyAsDouble(row, CountLaw.binomial(groups.size() - row.rejections(), missed, depth, 1)))
                .sum();
    }
}

package org.ordstat.core.service;

import java.util.List;
import org.ordstat.core.band.GoodnessOfFit;
import org.ordstat.core.band.Statistic;
import org.ordstat.core.walk.Shortfalls;
import org.ordstat.core.walk.Sizes;
import org.ordstat.numerics.Checks;
import org.ordstat.spi.Execution;
import org.ordstat.spi.OrderStatisticLaw;
import org.ordstat.spi.Tail;

/** The tuned engine, offered to the other domains. */
public final class NoeOrderStatisticLaw implements OrderStatisticLaw {
    @Override
    public double kolmogorovCriticalValue(int n, double alpha, Execution execution) {
        return GoodnessOfFit.of(Statistic.named("ks"))
                .withAlpha(alpha)
                .withExecution(execution)
                .band(n)
                .criticalValue();
    }

    @Override
    public double[] equalLocalLevels(int n, double alpha, Execution execution) {
        return GoodnessOfFit.of(Statistic.named("ell"))
                .withTail(Tail.LOWER)
                .withAlpha(alpha)
                .withExecution(execution)
                .band(n)
                .lower();
    }

    @Override
    public double firstShortfall(
            Groups groups,
            List<Checkpoint> checkpoints,
            double tolerance,
            ShortfallListener listener,
            Execution execution) {
        Sizes.requireOneGroup(groups.size());
        if (groups instanceof FixedGroups fixed) {
            Checks.count("The size of the second group", fixed.second(), 0, fixed.size());
        } else if (groups instanceof RandomGroups random) {
            Checks.probability("The share of the first group", random.firstShare());
        }
        return new Shortfalls(groups, checkpoints)
                .report(Checks.probability("The tolerance", tolerance), listener, execution);
    }
}

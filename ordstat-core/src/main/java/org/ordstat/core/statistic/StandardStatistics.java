package org.ordstat.core.statistic;

import java.util.List;
import org.ordstat.core.band.Statistic;
import org.ordstat.core.band.StatisticProvider;
import org.ordstat.spi.Spec;

/** The four built-in statistics. */
public final class StandardStatistics implements StatisticProvider {
    @Override
    public List<String> names() {
        return List.of("ell", "ks", "hc", "bj");
    }

    @Override
    public Statistic create(Spec spec) {
        return switch (spec.allowing().name()) {
            case "ell" -> new EqualLocalLevels();
            case "ks" -> new KolmogorovSmirnov();
            case "hc" -> new HigherCriticism();
            default -> new BerkJones();
        };
    }
}

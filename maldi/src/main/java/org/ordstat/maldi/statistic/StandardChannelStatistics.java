package org.ordstat.maldi.statistic;

import java.util.List;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.screen.ChannelStatisticProvider;
import org.ordstat.spi.Spec;

/** The five built-in statistics. */
public final class StandardChannelStatistics implements ChannelStatisticProvider {
    @Override
    public List<String> names() {
        return List.of("auc", "xi", "tau-star", "hoeffding", "bkr");
    }

    @Override
    public ChannelStatistic create(Spec spec) {
        return switch (spec.allowing().name()) {
            case "auc" -> new Auc(1);
            case "xi" -> new Xi();
            case "tau-star" -> new TauStar();
            case "hoeffding" -> Hoeffding.D;
            default -> Hoeffding.R;
        };
    }
}

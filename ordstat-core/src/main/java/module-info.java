import org.jspecify.annotations.NullMarked;
import org.ordstat.core.band.StatisticProvider;
import org.ordstat.core.service.NoeOrderStatisticLaw;
import org.ordstat.core.statistic.StandardStatistics;
import org.ordstat.spi.DistributionProvider;
import org.ordstat.spi.OrderStatisticLaw;

/** The joint law of order statistics, exact bands and goodness-of-fit tests. */
@NullMarked
module org.ordstat.core {
    requires transitive org.ordstat.spi;
    requires transitive org.apache.commons.numbers.fraction;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.numbers.rootfinder;
    requires org.apache.commons.statistics.distribution;
    requires org.ordstat.numerics;

    exports org.ordstat.core.band;
    exports org.ordstat.core.law;

    uses DistributionProvider;
    uses StatisticProvider;

    provides OrderStatisticLaw with
            NoeOrderStatisticLaw;
    provides StatisticProvider with
            StandardStatistics;
}

import org.jspecify.annotations.NullMarked;
import org.ordstat.core.band.StatisticProvider;
import org.ordstat.core.describe.CoreDescriber;
import org.ordstat.core.service.NoeOrderStatisticLaw;
import org.ordstat.core.statistic.StandardStatistics;
import org.ordstat.spi.DistributionProvider;
import org.ordstat.spi.OrderStatisticLaw;
import org.ordstat.spi.description.Describer;

/** The joint law of order statistics, exact bands and goodness-of-fit tests. */
@NullMarked
@SuppressWarnings("module") // The command line is compiled after this module.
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
    exports org.ordstat.core.contract to
            org.ordstat.testkit;
    exports org.ordstat.core.describe to
            org.ordstat.cli;

    uses DistributionProvider;
    uses StatisticProvider;

    provides Describer with
            CoreDescriber;
    provides OrderStatisticLaw with
            NoeOrderStatisticLaw;
    provides StatisticProvider with
            StandardStatistics;
}

import org.jspecify.annotations.NullMarked;
import org.ordstat.spi.VolatilityFilter;
import org.ordstat.spi.description.Describer;
import org.ordstat.timeseries.block.StandardFeatures;
import org.ordstat.timeseries.block.StandardWeights;
import org.ordstat.timeseries.describe.TimeseriesDescriber;
import org.ordstat.timeseries.service.GarchFilter;
import org.ordstat.timeseries.volatility.FeatureProvider;
import org.ordstat.timeseries.volatility.WeightProvider;

/** Tests of constant volatility, the dates of its breaks, and GARCH. */
@NullMarked
@SuppressWarnings("module") // The command line is compiled after this module.
module org.ordstat.timeseries {
    requires transitive org.ordstat.spi;
    requires org.ordstat.numerics;

    exports org.ordstat.timeseries.garch;
    exports org.ordstat.timeseries.volatility;
    exports org.ordstat.timeseries.contract to
            org.ordstat.testkit;
    exports org.ordstat.timeseries.describe to
            org.ordstat.cli;

    uses FeatureProvider;
    uses WeightProvider;

    provides Describer with
            TimeseriesDescriber;
    provides FeatureProvider with
            StandardFeatures;
    provides VolatilityFilter with
            GarchFilter;
    provides WeightProvider with
            StandardWeights;
}

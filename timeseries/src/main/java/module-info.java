import org.jspecify.annotations.NullMarked;
import org.ordstat.spi.VolatilityFilter;
import org.ordstat.timeseries.block.StandardFeatures;
import org.ordstat.timeseries.block.StandardWeights;
import org.ordstat.timeseries.service.GarchFilter;
import org.ordstat.timeseries.volatility.FeatureProvider;
import org.ordstat.timeseries.volatility.WeightProvider;

/** Tests of constant volatility, the dates of its breaks, and GARCH. */
@NullMarked
module org.ordstat.timeseries {
    requires transitive org.ordstat.spi;
    requires org.ordstat.numerics;

    exports org.ordstat.timeseries.garch;
    exports org.ordstat.timeseries.volatility;

    uses FeatureProvider;
    uses WeightProvider;

    provides FeatureProvider with
            StandardFeatures;
    provides VolatilityFilter with
            GarchFilter;
    provides WeightProvider with
            StandardWeights;
}

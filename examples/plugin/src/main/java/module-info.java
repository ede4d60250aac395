import org.jspecify.annotations.NullMarked;
import org.ordstat.example.ExponentialSmoothing;
import org.ordstat.example.JensenShannon;
import org.ordstat.example.LogLogisticMixing;
import org.ordstat.example.StepDownSidak;
import org.ordstat.homogeneity.divergence.DivergenceProvider;
import org.ordstat.mixture.mixing.MixingLawProvider;
import org.ordstat.spi.MultipleTestProvider;
import org.ordstat.spi.VolatilityFilter;

/** A plugin. META-INF/services lists the same providers for the class path, which the command line uses. */
@NullMarked
module org.ordstat.example {
    requires org.ordstat.homogeneity;
    requires org.ordstat.mixture;
    requires org.ordstat.multitest;

    provides DivergenceProvider with
            JensenShannon;
    provides MixingLawProvider with
            LogLogisticMixing;
    provides MultipleTestProvider with
            StepDownSidak;
    provides VolatilityFilter with
            ExponentialSmoothing;
}

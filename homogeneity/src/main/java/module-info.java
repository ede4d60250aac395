import org.jspecify.annotations.NullMarked;
import org.ordstat.homogeneity.describe.HomogeneityDescriber;
import org.ordstat.homogeneity.divergence.DivergenceProvider;
import org.ordstat.homogeneity.divergence.RatioModelProvider;
import org.ordstat.homogeneity.generator.StandardDivergences;
import org.ordstat.homogeneity.ratio.StandardRatioModels;
import org.ordstat.spi.OrderStatisticLaw;
import org.ordstat.spi.description.Describer;

/** Demixing, divergences and two-sample tests. */
@NullMarked
@SuppressWarnings("module") // The command line is compiled after this module.
module org.ordstat.homogeneity {
    requires transitive org.ordstat.spi;
    requires ejml.core;
    requires ejml.ddense;
    requires org.apache.commons.numbers.rootfinder;
    requires org.apache.commons.statistics.distribution;
    requires org.ordstat.numerics;

    exports org.ordstat.homogeneity.demix;
    exports org.ordstat.homogeneity.divergence;
    exports org.ordstat.homogeneity.events;
    exports org.ordstat.homogeneity.reweight;
    exports org.ordstat.homogeneity.twosample;
    exports org.ordstat.homogeneity.contract to
            org.ordstat.testkit;
    exports org.ordstat.homogeneity.describe to
            org.ordstat.cli;

    uses DivergenceProvider;
    uses OrderStatisticLaw;
    uses RatioModelProvider;

    provides Describer with
            HomogeneityDescriber;
    provides DivergenceProvider with
            StandardDivergences;
    provides RatioModelProvider with
            StandardRatioModels;
}

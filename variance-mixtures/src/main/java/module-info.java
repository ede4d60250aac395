import org.jspecify.annotations.NullMarked;
import org.ordstat.mixture.describe.MixtureDescriber;
import org.ordstat.mixture.laws.StandardMixingLaws;
import org.ordstat.mixture.mixing.MixingLawProvider;
import org.ordstat.mixture.service.EcmeMixtureFitter;
import org.ordstat.spi.MixtureFitter;
import org.ordstat.spi.description.Describer;

/** Probabilities, densities and fits for normal variance mixtures. */
@NullMarked
@SuppressWarnings("module") // The benchmarks are compiled after this module.
module org.ordstat.mixture {
    requires transitive org.ordstat.spi;
    requires com.fasterxml.jackson.core;
    requires ejml.core;
    requires ejml.ddense;
    requires hipparchus.core;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.numbers.rootfinder;
    requires org.apache.commons.rng.sampling;
    requires org.ordstat.numerics;

    exports org.ordstat.mixture.distribution;
    exports org.ordstat.mixture.mixing;
    exports org.ordstat.mixture.lanes to
            org.ordstat.benchmarks;
    exports org.ordstat.mixture.contract to
            org.ordstat.testkit;
    exports org.ordstat.mixture.describe to
            org.ordstat.cli;

    uses MixingLawProvider;

    provides Describer with
            MixtureDescriber;
    provides MixingLawProvider with
            StandardMixingLaws;
    provides MixtureFitter with
            EcmeMixtureFitter;
}

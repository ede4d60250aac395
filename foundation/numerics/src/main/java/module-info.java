import org.jspecify.annotations.NullMarked;
import org.ordstat.numerics.distribution.StandardDistributions;
import org.ordstat.numerics.kernel.Kernel;
import org.ordstat.spi.DistributionProvider;

/** What several domains need and no library gives. Only the domains may read it; it is no API. */
@NullMarked
@SuppressWarnings("module") // The domains are compiled after this module.
module org.ordstat.numerics {
    requires transitive org.ordstat.spi;
    requires transitive org.apache.commons.rng.api;
    requires transitive org.slf4j;
    requires static com.fasterxml.jackson.core;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.rng.simple;
    requires org.apache.commons.statistics.distribution;

    exports org.ordstat.numerics to
            org.ordstat.benchmarks,
            org.ordstat.cli,
            org.ordstat.core,
            org.ordstat.homogeneity,
            org.ordstat.maldi,
            org.ordstat.mixture,
            org.ordstat.multitest,
            org.ordstat.stress,
            org.ordstat.timeseries;
    exports org.ordstat.numerics.linear to
            org.ordstat.stress,
            org.ordstat.maldi,
            org.ordstat.multitest;
    exports org.ordstat.numerics.ranks to
            org.ordstat.homogeneity,
            org.ordstat.maldi;
    exports org.ordstat.numerics.saved to
            org.ordstat.maldi,
            org.ordstat.mixture,
            org.ordstat.stress;
    exports org.ordstat.numerics.kernel to
            org.ordstat.benchmarks,
            org.ordstat.cli,
            org.ordstat.core,
            org.ordstat.vector;

    uses Kernel;

    provides DistributionProvider with
            StandardDistributions;
}

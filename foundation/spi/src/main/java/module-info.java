import org.jspecify.annotations.NullMarked;
import org.ordstat.spi.DistributionProvider;
import org.ordstat.spi.MultipleTestProvider;

/** The interfaces that cross domains, and the few types in their signatures. */
@NullMarked
@SuppressWarnings("module") // The domains are compiled after this module.
module org.ordstat.spi {
    requires transitive org.jspecify;

    exports org.ordstat.spi;
    exports org.ordstat.spi.columns to
            org.ordstat.cli,
            org.ordstat.core,
            org.ordstat.homogeneity,
            org.ordstat.maldi,
            org.ordstat.mixture,
            org.ordstat.multitest,
            org.ordstat.report,
            org.ordstat.stress,
            org.ordstat.tables,
            org.ordstat.timeseries;
    exports org.ordstat.spi.description to
            org.ordstat.cli,
            org.ordstat.core,
            org.ordstat.homogeneity,
            org.ordstat.maldi,
            org.ordstat.mixture,
            org.ordstat.multitest,
            org.ordstat.report,
            org.ordstat.stress,
            org.ordstat.tables,
            org.ordstat.timeseries;
    exports org.ordstat.spi.files to
            org.ordstat.cli,
            org.ordstat.maldi,
            org.ordstat.mixture,
            org.ordstat.stress,
            org.ordstat.tables;
    exports org.ordstat.spi.filters to
            org.ordstat.cli,
            org.ordstat.stress,
            org.ordstat.testkit,
            org.ordstat.timeseries;
    exports org.ordstat.spi.lookup to
            org.ordstat.cli,
            org.ordstat.core,
            org.ordstat.homogeneity,
            org.ordstat.maldi,
            org.ordstat.mixture,
            org.ordstat.multitest,
            org.ordstat.report,
            org.ordstat.stress,
            org.ordstat.testkit,
            org.ordstat.timeseries;

    uses DistributionProvider;
    uses MultipleTestProvider;
}

import org.jspecify.annotations.NullMarked;
import org.ordstat.maldi.classify.ClassifierProvider;
import org.ordstat.maldi.describe.MaldiDescriber;
import org.ordstat.maldi.forest.StandardClassifiers;
import org.ordstat.maldi.imzml.SectionRunner;
import org.ordstat.maldi.passes.ThreadRunner;
import org.ordstat.maldi.screen.ChannelStatisticProvider;
import org.ordstat.maldi.statistic.StandardChannelStatistics;
import org.ordstat.spi.description.Describer;

/** Marker screening in MALDI imaging. */
@NullMarked
@SuppressWarnings("module") // The command line is compiled after this module.
module org.ordstat.maldi {
    requires transitive org.ordstat.spi;
    requires com.fasterxml.jackson.core;
    requires java.desktop;
    requires java.xml;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.statistics.distribution;
    requires org.ordstat.numerics;

    exports org.ordstat.maldi.classify;
    exports org.ordstat.maldi.cohort;
    exports org.ordstat.maldi.imzml;
    exports org.ordstat.maldi.mixture;
    exports org.ordstat.maldi.screen;
    exports org.ordstat.maldi.simulate;
    exports org.ordstat.maldi.spectra;
    exports org.ordstat.maldi.table to
            org.ordstat.cli;
    exports org.ordstat.maldi.describe to
            org.ordstat.cli;

    uses ChannelStatisticProvider;
    uses ClassifierProvider;
    uses SectionRunner;

    provides Describer with
            MaldiDescriber;
    provides ChannelStatisticProvider with
            StandardChannelStatistics;
    provides ClassifierProvider with
            StandardClassifiers;
    provides SectionRunner with
            ThreadRunner;
}

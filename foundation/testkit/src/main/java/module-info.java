import org.jspecify.annotations.NullMarked;

/** The contract of every extension point, for a plugin's tests. */
@NullMarked
module org.ordstat.testkit {
    requires transitive org.ordstat.maldi;
    requires transitive org.ordstat.spi;
    requires org.ordstat.core;
    requires org.ordstat.homogeneity;
    requires org.ordstat.mixture;
    requires org.ordstat.multitest;
    requires org.ordstat.stress;
    requires org.ordstat.timeseries;

    exports org.ordstat.testkit;
}

import org.jspecify.annotations.NullMarked;

/** JMH benchmarks, and the comparison with the peers. They run on the class path, as JMH needs. */
@NullMarked
module org.ordstat.benchmarks {
    requires static jdk.incubator.vector;
    requires jmh.core;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.sampling;
    requires org.ordstat.numerics;
    requires org.ordstat.core;
    requires org.ordstat.multitest;
    requires org.ordstat.homogeneity;
    requires org.ordstat.mixture;
    requires org.ordstat.timeseries;
    requires org.ordstat.maldi;
    requires org.ordstat.stress;
    requires org.ordstat.tables;
}

import org.jspecify.annotations.NullMarked;
import org.ordstat.spi.MixtureFitter;
import org.ordstat.spi.VolatilityFilter;
import org.ordstat.spi.description.Describer;
import org.ordstat.stress.describe.StressDescriber;
import org.ordstat.stress.shape.StandardGenerators;
import org.ordstat.stress.shape.StandardSkewings;
import org.ordstat.stress.skew.GeneratorProvider;
import org.ordstat.stress.skew.SkewingProvider;

/** Reverse stress testing: the most likely way to lose, and how sure that is. Value at risk, and its backtests. */
@NullMarked
@SuppressWarnings("module") // The command line is compiled after this module.
module org.ordstat.stress {
    requires transitive org.ordstat.spi;
    requires com.fasterxml.jackson.core;
    requires ejml.core;
    requires ejml.ddense;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.numbers.rootfinder;
    requires org.apache.commons.rng.sampling;
    requires org.apache.commons.statistics.distribution;
    requires org.ordstat.numerics;

    exports org.ordstat.stress.backtest;
    exports org.ordstat.stress.book;
    exports org.ordstat.stress.likelihood;
    exports org.ordstat.stress.reverse;
    exports org.ordstat.stress.skew;
    exports org.ordstat.stress.contract to
            org.ordstat.testkit;
    exports org.ordstat.stress.describe to
            org.ordstat.cli;

    uses GeneratorProvider;
    uses MixtureFitter;
    uses SkewingProvider;
    uses VolatilityFilter;

    provides Describer with
            StressDescriber;
    provides GeneratorProvider with
            StandardGenerators;
    provides SkewingProvider with
            StandardSkewings;
}

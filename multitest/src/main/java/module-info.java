import org.jspecify.annotations.NullMarked;
import org.ordstat.multitest.alternative.StandardAlternatives;
import org.ordstat.multitest.describe.MultitestDescriber;
import org.ordstat.multitest.power.AlternativeProvider;
import org.ordstat.multitest.rule.StandardTests;
import org.ordstat.spi.MultipleTestProvider;
import org.ordstat.spi.OrderStatisticLaw;
import org.ordstat.spi.description.Describer;

/** Multiple tests, and their exact error rates, power and sample size. */
@NullMarked
@SuppressWarnings("module") // The command line is compiled after this module.
module org.ordstat.multitest {
    requires transitive org.ordstat.spi;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.statistics.distribution;
    requires org.ordstat.numerics;

    exports org.ordstat.multitest.power;
    exports org.ordstat.multitest.procedure;
    exports org.ordstat.multitest.screen;
    exports org.ordstat.multitest.contract to
            org.ordstat.testkit;
    exports org.ordstat.multitest.describe to
            org.ordstat.cli;

    uses AlternativeProvider;
    uses OrderStatisticLaw;

    provides Describer with
            MultitestDescriber;
    provides AlternativeProvider with
            StandardAlternatives;
    provides MultipleTestProvider with
            StandardTests;
}

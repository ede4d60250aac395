import org.jspecify.annotations.NullMarked;
import org.ordstat.spi.DistributionProvider;
import org.ordstat.spi.MultipleTestProvider;

/** The interfaces that cross domains, and the few types in their signatures. */
@NullMarked
module org.ordstat.spi {
    requires transitive org.jspecify;

    exports org.ordstat.spi;

    uses DistributionProvider;
    uses MultipleTestProvider;
}

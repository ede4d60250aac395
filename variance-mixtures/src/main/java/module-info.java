import org.jspecify.annotations.NullMarked;

/** Probabilities, densities and fits for normal variance mixtures. */
@NullMarked
module org.ordstat.mixture {
    requires transitive org.ordstat.spi;
    requires org.ordstat.numerics;
}

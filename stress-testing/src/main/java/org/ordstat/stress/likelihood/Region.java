package org.ordstat.stress.likelihood;

import java.util.List;
import org.ordstat.numerics.Checks;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/** Confidence regions for a vector, at every level. */
public interface Region extends Qualified {
    /** The point at the region's centre, with one value for each coordinate. */
    double[] estimate();

    /** The interval of one coordinate on its own. */
    Interval interval(int coordinate, double confidence);

    /**
     * An interval that holds together with those of all other coordinates. The built-in regions project themselves on the
     * coordinate, so {@link #jointCaveats} apply; the default is Bonferroni's.
     */
    default Interval simultaneousInterval(int coordinate, double confidence) {
        return interval(coordinate, 1 - (1 - Checks.level("The confidence", confidence)) / estimate().length);
    }

    /** The regions of some of the coordinates, in the given order. */
    Region select(int... coordinates);

    /** Tests whether the true value may be this point, which has one value for each coordinate. */
    PointTest test(double... point);

    /**
     * The boundary of a region of two coordinates, as one pair for each ray from the estimate. The rays are at equal
     * angles from the first axis, after scaling by standard deviations. A region with no area gives its two ends.
     */
    double[][] contour(double confidence, int rays);

    /** @deprecated Use {@link #caveats}, whose items have a kind and a severity. */
    @Deprecated
    @Override
    List<String> warnings();

    /** The same with their kinds. */
    @Override
    @SuppressWarnings("deprecation") // For those that give only sentences.
    default List<Caveat> caveats() {
        return Caveat.ofWarnings(warnings());
    }

    @Override
    default List<Assumption> assumes() {
        return List.of(Assumption.INDEPENDENT_VALUES, Assumption.LARGE_SAMPLE);
    }

    /** The {@link #caveats}, and the reasons to doubt a {@link #test} or a contour of all the coordinates together. */
    default List<Caveat> jointCaveats() {
        return caveats();
    }

    /** @deprecated Use {@link #jointCaveats}. */
    @Deprecated
    default List<String> jointWarnings() {
        return Caveat.messages(jointCaveats());
    }
}

package org.ordstat.maldi.screen;

import java.util.List;
import java.util.stream.Stream;
import org.ordstat.maldi.significance.Scores;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/** The test of every channel, and the channels that the multiple test selects. */
public final class Selection implements Qualified {
    private final double[] mz;
    private final Scores scores;
    private final Adjusted adjusted;
    private final PixelDependence dependence;
    private final List<Assumption> assumes;
    private final List<Caveat> caveats;

    Selection(
            double[] mz,
            Scores scores,
            Adjusted adjusted,
            PixelDependence dependence,
            List<Assumption> assumes,
            List<Caveat> caveats) {
        this.mz = mz;
        this.scores = scores;
        this.adjusted = adjusted;
        this.dependence = dependence;
        this.assumes = List.copyOf(assumes);
        this.caveats = List.copyOf(caveats);
    }

    /** With these caveats before its own. */
    Selection after(List<Caveat> earlier) {
        return new Selection(
                mz,
                scores,
                adjusted,
                dependence,
                assumes,
                Stream.concat(earlier.stream(), caveats.stream()).distinct().toList());
    }

    /** Each channel's statistic. */
    public double[] statistics() {
        return scores.values().clone();
    }

    /** One for each channel. One that is too small for a double is given as {@link Double#MIN_NORMAL}. */
    public double[] pValues() {
        return scores.pValues().clone();
    }

    /** Each channel's adjusted p-value. Those at or below the level are selected. */
    public double[] adjusted() {
        return adjusted.values().clone();
    }

    /** How each p-value was found; never {@link PValueMethod#AUTO}. One of the spatial test counts as asymptotic. */
    public List<PValueMethod> methods() {
        return scores.methods();
    }

    /** What the p-values allow for; never {@link PixelDependence#AUTO}. */
    public PixelDependence dependence() {
        return dependence;
    }

    /** The selected channels, in rising order. */
    public int[] selected() {
        return adjusted.selected();
    }

    /** All channels, the strongest statistic first. Equal ones rank by position. */
    public int[] ranking() {
        return scores.ranking();
    }

    @Override
    public List<Assumption> assumes() {
        return assumes;
    }

    @Override
    public List<Caveat> caveats() {
        return caveats;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("channels", scores.pValues().length)
                .with("selected", selected())
                .caveats(caveats)
                .toString();
    }

    /** Each channel's m/z value, or its number from 1 if it has none. */
    public double[] mz() {
        return mz.clone();
    }
}

package org.ordstat.maldi.screen;

import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.maldi.significance.Scores;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/** The test of every channel, and the channels that the multiple test selects. */
public final class Selection implements Qualified {
    private final double[] statistics;
    private final double[] pValues;
    private final double[] adjusted;
    private final List<PValueMethod> methods;
    private final int[] selected;
    private final int[] ranking;
    private final List<Assumption> assumes;
    private final List<Caveat> caveats;

    Selection(Scores scores, double[] adjusted, double alpha, List<Assumption> assumes, List<Caveat> caveats) {
        this.assumes = List.copyOf(assumes);
        this.statistics = scores.values();
        this.pValues = scores.pValues();
        this.methods = scores.methods();
        this.ranking = scores.ranking();
        this.adjusted = adjusted;
        this.selected = IntStream.range(0, adjusted.length)
                .filter(channel -> adjusted[channel] <= alpha)
                .toArray();
        this.caveats = List.copyOf(caveats);
    }

    public double[] statistics() {
        return statistics.clone();
    }

    /** One for each channel. One that is too small for a double is given as {@link Double#MIN_NORMAL}. */
    public double[] pValues() {
        return pValues.clone();
    }

    public double[] adjusted() {
        return adjusted.clone();
    }

    /** How each p-value was found; never {@link PValueMethod#AUTO}. */
    public List<PValueMethod> methods() {
        return methods;
    }

    /** The selected channels, in rising order. */
    public int[] selected() {
        return selected.clone();
    }

    /** All channels, the strongest statistic first. Equal ones rank by position. */
    public int[] ranking() {
        return ranking.clone();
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
                .with("channels", pValues.length)
                .with("selected", selected)
                .caveats(caveats)
                .toString();
    }
}

package org.ordstat.maldi.screen;

import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.maldi.significance.Scores;
import org.ordstat.numerics.Summary;

/** The test of every channel, and the channels that the multiple test selects. */
public final class Selection {
    private final double[] statistics;
    private final double[] pValues;
    private final double[] adjusted;
    private final List<PValueMethod> methods;
    private final int[] selected;
    private final int[] ranking;
    private final List<String> warnings;

    Selection(Scores scores, double[] adjusted, double alpha, List<String> warnings) {
        this.statistics = scores.values();
        this.pValues = scores.pValues();
        this.methods = scores.methods();
        this.ranking = scores.ranking();
        this.adjusted = adjusted;
        this.selected = IntStream.range(0, adjusted.length)
                .filter(channel -> adjusted[channel] <= alpha)
                .toArray();
        this.warnings = List.copyOf(warnings);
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

    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("channels", pValues.length)
                .with("selected", selected)
                .warnings(warnings)
                .toString();
    }
}

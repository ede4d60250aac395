package org.ordstat.maldi.screen;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ordstat.maldi.group.Design;
import org.ordstat.maldi.group.Groups;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.maldi.sweep.Folds;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Qualified;

/**
 * The units of a study: the mean spectrum of each class in each group. They are compared on y = log₂(mean + c), where c is
 * half the channel's least positive mean if it has a 0, and else 0.
 *
 * <p>If only some groups have both classes, the larger of the paired and the unpaired design is kept.
 */
public final class GroupMeans implements Qualified {
    private final double[][] means;
    private final Spectra spectra;
    private final Labels labels;
    private final Design design;

    private GroupMeans(double[][] means, double[] mz, Labels labels, Design design) {
        this.means = means;
        this.spectra = Spectra.of(means, mz);
        this.labels = labels;
        this.design = design;
    }

    /** The labels must have groups. Spectra that are units already stay as they are. */
    public static GroupMeans of(Spectra spectra, Labels labels, Execution execution) {
        Folds.requireOneLabelEach(spectra, labels);
        if (labels.groups().isEmpty()) {
            throw new InvalidInputException("With the group as the unit, each spectrum needs a group.");
        }
        List<int[]> members = Groups.members(
                IntStream.range(0, labels.count())
                        .mapToObj(row -> (labels.isPositive(row) ? "1" : "0")
                                + labels.groups().get(row))
                        .toList(),
                labels.count());
        Labels all = labels.subset(members.stream().mapToInt(rows -> rows[0]).toArray());
        Design design = Design.of(all);
        double[][] means = Chunks.on(execution)
                .map(
                        "group means",
                        design.rows().length,
                        unit -> spectra.subset(members.get(design.rows()[unit])).mean(execution.silent()))
                .toArray(double[][]::new);
        return new GroupMeans(means, spectra.mz(), all.subset(design.rows()), design);
    }

    /** One mean spectrum for each unit. If paired, each group's unit of class 0 is followed by that of class 1. */
    public Spectra spectra() {
        return spectra;
    }

    public Labels labels() {
        return labels;
    }

    /** Whether the classes are compared within the groups. */
    public boolean isPaired() {
        return design.paired();
    }

    /** For each channel, the mean of y in class 1 less that in class 0. */
    public double[] log2FoldChanges() {
        return IntStream.range(0, spectra.channels())
                .mapToDouble(channel -> {
                    double[] y = logs(channel);
                    return mean(unit -> y[unit], true) - mean(unit -> y[unit], false);
                })
                .toArray();
    }

    /** The mean of the units of class 1, or of class 0. */
    public double[] classMean(boolean positive) {
        return IntStream.range(0, spectra.channels())
                .mapToDouble(channel -> mean(unit -> means[unit][channel], positive))
                .toArray();
    }

    /** The groups that were left out. */
    @Override
    public List<Caveat> caveats() {
        return design.caveats();
    }

    private double mean(IntToDoubleFunction value, boolean positive) {
        return IntStream.range(0, means.length)
                .filter(unit -> labels.isPositive(unit) == positive)
                .mapToDouble(value)
                .average()
                .orElseThrow();
    }

    boolean hasZero(int channel) {
        return Arrays.stream(means).anyMatch(unit -> unit[channel] == 0);
    }

    boolean isEmpty(int channel) {
        return Arrays.stream(means).allMatch(unit -> unit[channel] == 0);
    }

    /** The y of each unit; 0 throughout in an empty channel. */
    double[] logs(int channel) {
        double[] values =
                Arrays.stream(means).mapToDouble(unit -> unit[channel]).toArray();
        double least = Arrays.stream(values).min().orElseThrow();
        if (least < 0) {
            throw new InvalidInputException(
                    "A group's mean in channel " + (channel + 1) + " is " + least
                            + ", which has no logarithm. With the group as the unit, give intensities of at least 0, or remove the baseline.");
        }
        double offset = least > 0
                ? 0
                : Arrays.stream(values).filter(value -> value > 0).min().orElse(2) / 2;
        return Arrays.stream(values)
                .map(value -> Math.log(value + offset) / Math.log(2))
                .toArray();
    }

    @Override
    public List<Assumption> assumes() {
        return List.of();
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("units", means.length)
                .with("paired", isPaired())
                .caveats(caveats())
                .toString();
    }
}

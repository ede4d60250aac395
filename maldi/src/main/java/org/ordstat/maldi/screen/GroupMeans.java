package org.ordstat.maldi.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.design.Design;
import org.ordstat.maldi.design.Folds;
import org.ordstat.maldi.design.RegionSizes;
import org.ordstat.maldi.names.Groups;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.numerics.linear.LinearModel;
import org.ordstat.numerics.linear.ModeratedT;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Qualified;

/**
 * The units of a study: the mean spectrum of each class in each group. They are compared on y = log₂(mean + c), where c is
 * half the channel's least positive mean if it has a 0, and else 0. A channel uses the units in which it was measured.
 *
 * <p>If only some groups have several classes, the larger of the paired and the unpaired design is kept.
 */
public final class GroupMeans implements Qualified {
    /** NaN where no spectrum of the unit has the channel. */
    private final double[][] means;

    private final Spectra spectra;
    private final Labels labels;
    private final boolean paired;
    private final List<Caveat> caveats;
    private final LinearModel model;
    private @Nullable List<LinearModel.Fit> fits;

    private GroupMeans(double[][] means, Spectra spectra, Labels labels, boolean paired, List<Caveat> caveats) {
        this.means = means;
        this.spectra = spectra;
        this.labels = labels;
        this.paired = paired;
        this.caveats = List.copyOf(caveats);
        model = Design.model(labels, paired);
    }

    /** The labels must have groups. Spectra that are units already stay as they are. */
    public static GroupMeans of(Spectra spectra, Labels labels, Execution execution) {
        Folds.requireSameCount(spectra, labels);
        List<int[]> all = Groups.units(labels.groups(), labels::classOf);
        Design design = Design.of(labels.units());
        Labels units = labels.units().subset(design.rows());
        List<Spectra> members = Lists.at(design.rows(), unit -> spectra.subset(all.get(unit)));
        double[][] means = Chunks.on(execution)
                .map("group means", members.size(), unit -> mean(members.get(unit), execution.silent()))
                .toArray(double[][]::new);
        Spectra view = Spectra.ofIncomplete(
                means.length,
                spectra.mz(),
                (row, from, to, into) -> System.arraycopy(means[row], from, into, 0, to - from));
        List<Caveat> caveats = new ArrayList<>(design.caveats());
        double[] sizes = Vectors.ofEach(members, Spectra::count);
        if (Arrays.stream(sizes).distinct().count() > 1) {
            RegionSizes.check(view, units, sizes, Vectors.ofEach(members, RegionSizes::variation))
                    .ifPresent(caveats::add);
        }
        long gaps = Arrays.stream(means)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isNaN)
                .count();
        if (gaps > 0) {
            caveats.add(Caveat.note(
                    CaveatKind.MISSING_VALUES,
                    String.format(
                            Locale.ROOT,
                            "Means that are missing: %,d. Each channel is tested on the units that it has.",
                            gaps)));
        }
        return new GroupMeans(means, view, units, design.paired(), caveats);
    }

    private static double[] mean(Spectra unit, Execution execution) {
        return unit.gaps()
                .map(gaps -> Vectors.of(unit.channels(), channel -> {
                    double[] values = unit.channel(channel);
                    return IntStream.range(0, values.length)
                            .filter(row -> !gaps.isMissing(row, channel))
                            .mapToDouble(row -> values[row])
                            .average()
                            .orElse(Double.NaN);
                }))
                .orElseGet(() -> unit.mean(execution));
    }

    /** One mean spectrum for each unit. If paired, a group's units follow each other, in the order of the classes. */
    public Spectra spectra() {
        return spectra;
    }

    /** The class and the group of each unit. */
    public Labels labels() {
        return labels;
    }

    /** Whether the classes are compared within the groups. */
    public boolean isPaired() {
        return paired;
    }

    /** For each channel, y in class 1 less y in class 0, given the covariates. It is infinite where only one of them has the peak. */
    public double[] log2FoldChanges() {
        return log2FoldChanges(1);
    }

    /** The same for any class, by its place in {@link Labels#classes}, against class 0. */
    public double[] log2FoldChanges(int index) {
        double[] own = shares(index);
        double[] reference = shares(0);
        List<LinearModel.Fit> all = fits();
        return Vectors.of(
                own.length,
                j -> own[j] == 0 && reference[j] == 0
                        ? 0
                        : own[j] == 0 || reference[j] == 0
                                ? Math.log(own[j] / reference[j])
                                : effect(all.get(j), index));
    }

    /** Half the width of each fold change's confidence interval, from the moderated t. NaN where the change is not finite. */
    public double[] foldChangeMargins(int index, double confidence) {
        double[] changes = log2FoldChanges(index);
        Checks.level("The confidence", confidence);
        double[] margins = index == 0 ? new double[changes.length] : moderated().margins(index - 1, confidence);
        Arrays.setAll(margins, j -> Double.isFinite(changes[j]) ? margins[j] : Double.NaN);
        return margins;
    }

    /**
     * The geometric means that the fold changes compare: 2ʸ − c for the fitted y of a class, at the mean of the covariates. It is
     * 0 only for a class that lacks the peak.
     */
    public double[] geometricMeans(int index) {
        double[] shares = shares(index);
        List<LinearModel.Fit> all = fits();
        return Vectors.of(shares.length, j -> {
            double offset = offset(column(j), j);
            double fitted = Math.pow(2, all.get(j).level() + effect(all.get(j), index));
            // Covariates can put the fit under c. The floor rises with it, and so keeps the classes' order.
            return shares[j] == 0 ? 0 : Math.max(fitted - offset, 1e-6 * fitted);
        });
    }

    /** For each channel, the share of a class's units in which it is not 0. */
    public double[] shares(int index) {
        return average(index, value -> value == 0 ? 0 : 1);
    }

    /** The arithmetic mean of the units of class 1, or of class 0. */
    public double[] classMean(boolean positive) {
        return average(positive ? 1 : 0, value -> value);
    }

    private double[] average(int index, DoubleUnaryOperator function) {
        int[] units = Design.ofClass(
                labels,
                Checks.count(
                        "The index of the class", index, 0, labels.classes().size() - 1));
        return Vectors.of(
                spectra.channels(),
                channel -> IntStream.of(units)
                        .mapToDouble(unit -> means[unit][channel])
                        .filter(value -> !Double.isNaN(value))
                        .map(function)
                        .average()
                        .orElse(Double.NaN));
    }

    /** The groups and values that were left out, and regions of unequal size. */
    @Override
    public List<Caveat> caveats() {
        return caveats;
    }

    ModeratedT moderated() {
        return new ModeratedT(fits(), this::isEmpty);
    }

    private synchronized List<LinearModel.Fit> fits() {
        if (fits == null) {
            fits = Lists.of(spectra.channels(), channel -> model.fit(logs(channel)));
        }
        return fits;
    }

    boolean hasZero(int channel) {
        return Arrays.stream(means).anyMatch(unit -> unit[channel] == 0);
    }

    boolean isEmpty(int channel) {
        return Arrays.stream(means).allMatch(unit -> unit[channel] == 0 || Double.isNaN(unit[channel]));
    }

    /** NaN for a unit that lacks it. */
    double[] column(int channel) {
        Chunks.stopIfInterrupted();
        return Vectors.ofEach(means, unit -> unit[channel]);
    }

    /** The y of each unit; 0 throughout in an empty channel. */
    double[] logs(int channel) {
        double[] values = column(channel);
        double offset = offset(values, channel);
        return Vectors.map(values, value -> Math.log(value + offset) / Math.log(2));
    }

    private static double offset(double[] values, int channel) {
        double least = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .min()
                .orElse(1);
        if (least < 0) {
            throw new InvalidInputException(
                    "A group's mean in channel " + (channel + 1) + " is " + least
                            + ", which has no logarithm. With the group as the unit, give intensities of at least 0, or remove the baseline.");
        }
        return least > 0
                ? 0
                : Arrays.stream(values).filter(value -> value > 0).min().orElse(2) / 2;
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

    private static double effect(LinearModel.Fit fit, int index) {
        return index == 0 ? 0 : fit.effects()[index - 1];
    }
}

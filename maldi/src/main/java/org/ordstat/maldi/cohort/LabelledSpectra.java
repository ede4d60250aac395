package org.ordstat.maldi.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ordstat.maldi.design.Folds;
import org.ordstat.maldi.imzml.CohortSpectra;
import org.ordstat.maldi.imzml.FittedAxis;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.imzml.MzAxis;
import org.ordstat.maldi.imzml.PixelJoin;
import org.ordstat.maldi.imzml.PreparedSpectra;
import org.ordstat.maldi.imzml.Section;
import org.ordstat.maldi.screen.GroupMeans;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.maldi.table.LabelCells;
import org.ordstat.maldi.table.SpectraTables;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.TableView;
import org.ordstat.spi.columns.Inputs;

/** What a study works on: spectra, their labels, and how they were put on their axis. Immutable. */
public final class LabelledSpectra implements Qualified {
    private final PreparedSpectra prepared;
    private final Labels labels;
    private final List<String> channelNames;

    private LabelledSpectra(PreparedSpectra prepared, Labels labels, List<String> channelNames) {
        Folds.requireSameCount(prepared.spectra(), labels);
        this.prepared = prepared;
        this.labels = labels;
        this.channelNames = channelNames;
    }

    /** Spectra that are on their axis already, with one label each. */
    public static LabelledSpectra of(PreparedSpectra prepared, Labels labels) {
        return new LabelledSpectra(prepared, labels, List.of());
    }

    /** Spectra as they are, with no normalisation. */
    public static LabelledSpectra of(Spectra spectra, Labels labels) {
        return of(MzAxis.stored().prepare(spectra, Normalization.of(), Execution.defaults()), labels);
    }

    /** The units or the pixels of a cohort. */
    public static LabelledSpectra of(CohortSpectra cohort) {
        return of(new PreparedSpectra(cohort.spectra(), cohort.axis(), cohort.caveats()), cohort.labels());
    }

    /** The pixels of one image that have a label, such as those of a {@link Mask}. A blank group stands for none. */
    public static LabelledSpectra of(
            ImzmlImage image,
            List<Section.Label> annotation,
            MzAxis axis,
            Normalization normalization,
            Execution execution) {
        PixelJoin join = PixelJoin.of(
                image.pixels(),
                image.slices(),
                annotation.stream().map(Section.Label::pixel).toList(),
                Set.copyOf(image.slices()).size() > 1
                        ? annotation.stream().map(Section.Label::slice).toList()
                        : List.of());
        List<Section.Label> found = Lists.at(join.rows(), annotation::get);
        List<String> classes = found.stream().map(Section.Label::className).toList();
        List<String> groups = found.stream().allMatch(label -> label.group().isBlank())
                ? List.of()
                : found.stream().map(Section.Label::group).toList();
        Labels labels = Labels.ofClasses(classes)
                .withPixels(found.stream().map(Section.Label::pixel).toList());
        PreparedSpectra prepared =
                axis.prepare(image, join.spectra(), classes, normalization.withGroups(groups), execution);
        return of(prepared, groups.isEmpty() ? labels : labels.withGroups(groups))
                .with(Lists.joined(image.caveats(), join.caveats()));
    }

    /**
     * The pixels of one image that a table of labels lists, joined on its columns x and y, and on z in a stack. The result keeps the
     * caveats of both. A pixel that is listed twice, or a table that matches none, is refused.
     *
     * @param columns the column of the classes, and then optionally that of the groups
     */
    public static LabelledSpectra of(
            ImzmlImage image,
            TableView labels,
            List<String> columns,
            MzAxis axis,
            Normalization normalization,
            Execution execution) {
        List<Caveat> caveats = new ArrayList<>(Inputs.joined(image.caveats(), Inputs.caveats(labels)));
        Dataset all = SpectraTables.join(Dataset.blank(image), labels, wanted(columns), caveats);
        return of(
                all,
                labels,
                columns,
                caveats,
                (kept, classes, groups) ->
                        axis.prepare(image, kept.sources(), classes, normalization.withGroups(groups), execution));
    }

    /**
     * A table with one spectrum a row, whose numeric columns are headed by their m/z values or by names. The result keeps its caveats.
     *
     * @param columns the column of the classes, and then optionally that of the groups
     */
    public static LabelledSpectra of(
            TableView spectra, List<String> columns, Normalization normalization, Execution execution) {
        List<Caveat> caveats = new ArrayList<>(Inputs.caveats(spectra));
        Dataset all = SpectraTables.read(spectra, wanted(columns), caveats);
        return of(
                all,
                spectra,
                columns,
                caveats,
                (kept, classes, groups) ->
                        MzAxis.stored().prepare(kept.spectra(), normalization.withGroups(groups), execution));
    }

    private interface Preparation {
        PreparedSpectra of(Dataset kept, List<String> classes, List<String> groups);
    }

    private static SpectraTables.Wanted wanted(List<String> columns) {
        Checks.count("The number of columns with labels", columns.size(), 1, 2);
        return new SpectraTables.Wanted(columns, List.of(), false);
    }

    private static LabelledSpectra of(
            Dataset all, TableView table, List<String> columns, List<Caveat> caveats, Preparation preparation) {
        BiFunction<Dataset, Integer, List<String>> cells = (data, index) -> index < columns.size()
                ? data.annotations()
                        .getOrDefault(table.column(columns.get(index)).name(), List.of())
                : List.of();
        Dataset kept = SpectraTables.withLabels(all, cells.apply(all, 0), cells.apply(all, 1), caveats);
        List<String> classes = cells.apply(kept, 0);
        List<String> groups = cells.apply(kept, 1);
        if (groups.isEmpty()) {
            LabelCells.repeatedGroups(table).ifPresent(caveats::add);
        }
        return new LabelledSpectra(preparation.of(kept, classes, groups), kept.labels(classes, groups), kept.names())
                .with(caveats);
    }

    /** For channels that have names and no m/z. A classifier then finds them by name. */
    public LabelledSpectra withChannelNames(List<String> names) {
        if (!Arrays.equals(
                spectra().mz(),
                IntStream.rangeClosed(1, names.size()).asDoubleStream().toArray())) {
            throw new InvalidInputException(
                    "These " + names.size() + " names need as many channels, on the axis 1, 2, and so on.");
        }
        return new LabelledSpectra(prepared, labels, List.copyOf(names));
    }

    /** The same study with other labels for its spectra, such as those with covariates. */
    public LabelledSpectra withLabels(Labels labels) {
        return new LabelledSpectra(prepared, labels, channelNames);
    }

    /** The same study with the {@link GroupMeans} in place of its spectra. */
    public LabelledSpectra byGroup(Execution execution) {
        GroupMeans means = GroupMeans.of(spectra(), labels, execution);
        return new LabelledSpectra(
                        new PreparedSpectra(means.spectra(), axis(), caveats()), means.labels(), channelNames)
                .with(means.caveats());
    }

    private LabelledSpectra with(List<Caveat> more) {
        return new LabelledSpectra(
                new PreparedSpectra(spectra(), axis(), Inputs.joined(caveats(), more)), labels, channelNames);
    }

    /** The spectra, normalised and on their axis. */
    public Spectra spectra() {
        return prepared.spectra();
    }

    /** One label for each spectrum. */
    public Labels labels() {
        return labels;
    }

    /** How the channels were made. */
    public FittedAxis axis() {
        return prepared.axis();
    }

    /** Nothing if the channels are m/z values. */
    public List<String> channelNames() {
        return channelNames;
    }

    @Override
    public List<Assumption> assumes() {
        return List.of();
    }

    @Override
    public List<Caveat> caveats() {
        return prepared.caveats();
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("spectra", spectra())
                .with("classes", labels.classes().size())
                .caveats(caveats())
                .toString();
    }
}

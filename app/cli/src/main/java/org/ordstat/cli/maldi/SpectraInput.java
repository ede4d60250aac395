package org.ordstat.cli.maldi;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.maldi.cohort.LabelledSpectra;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.imzml.MzAxis;
import org.ordstat.maldi.imzml.PreparedSpectra;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.maldi.table.LabelCells;
import org.ordstat.maldi.table.SpectraTables;
import org.ordstat.spi.Execution;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Sentence;

/** The spectra of one file that a command keeps, normalised and on their axis. */
final class SpectraInput {
    private final SpectraOptions options;
    private final SpectraFile file;
    private final Execution execution;
    private final Dataset kept;
    private final PreparedSpectra prepared;

    private SpectraInput(
            SpectraOptions options,
            SpectraFile file,
            List<String> covariates,
            boolean incomplete,
            Execution execution) {
        this.options = options;
        this.file = file;
        this.execution = execution;
        Normalization normalization = options.normalization();
        MzAxis axis = options.axis.axis();
        requireSuitedAxis();
        SpectraTables.Wanted wanted = new SpectraTables.Wanted(
                Stream.concat(
                                Stream.of(options.source.classColumn(), options.groupColumn)
                                        .filter(Objects::nonNull),
                                covariates.stream())
                        .toList(),
                covariates,
                incomplete);
        kept = ofKeptClasses(file.labelled(file.all(wanted), wanted));
        if (options.axis.needsMz() && !kept.names().isEmpty()) {
            throw Sentence.refusal(
                    "{peaks} and {mz-range} need m/z values, but the channels of {} have names.", file.path());
        }
        prepared = prepare(axis, normalization);
        file.caveats.addAll(prepared.caveats());
    }

    /** Spectra with a missing intensity are left out. */
    static SpectraInput read(SpectraOptions options, SpectraFile file, Invocation invocation) {
        return new SpectraInput(options, file, List.of(), false, invocation.execution());
    }

    /** For tests of groups, which take covariates and missing intensities. */
    static SpectraInput readForGroups(
            SpectraOptions options, SpectraFile file, List<String> covariates, Invocation invocation) {
        return new SpectraInput(options, file, covariates, true, invocation.execution());
    }

    private void requireSuitedAxis() {
        Optional<ImzmlImage> image = file.image();
        if (image.isEmpty() && options.axis.resamples()) {
            throw Sentence.refusal(
                    "{} is for imzML images, but {} is a table.",
                    Remedy.of(options.axis.binWidth != null ? "bin-width" : "ppm"),
                    file.path());
        }
        if (image.isPresent() && !options.axis.resamples() && !image.get().hasCommonAxis()) {
            throw Sentence.refusal(
                    "The spectra of {} have different m/z values. Put them on one axis with {ppm} or {bin-width}.",
                    file.path());
        }
    }

    private Dataset ofKeptClasses(Dataset all) {
        List<String> names = file.cells(all, options.source.classColumn());
        List<String> groups = file.cells(all, options.groupColumn);
        Dataset data = SpectraTables.withLabels(all, names, groups, file.caveats);
        List<String> classes = options.keptClasses();
        return classes.isEmpty()
                ? data
                : data.subset(Labels.rowsOf(file.cells(data, options.source.classColumn()), classes));
    }

    private PreparedSpectra prepare(MzAxis axis, Normalization normalization) {
        Normalization grouped = normalization.withGroups(groups());
        int[] rows = kept.sources();
        return file.image()
                .map(image -> axis.prepare(image, rows, classes(), grouped, execution))
                .orElseGet(() -> axis.prepare(kept.spectra(), grouped, execution));
    }

    Dataset data() {
        return new Dataset(
                prepared.spectra(),
                kept.names(),
                kept.places().showing(options.source.slice),
                kept.annotations(),
                prepared.axis().hasPeaks());
    }

    /** The same spectra without the steps. */
    Spectra unnormalised() {
        return prepare(options.axis.axis(), Normalization.of()).spectra();
    }

    /** Each spectrum's, or nothing. */
    List<String> classes() {
        return file.cells(kept, options.source.classColumn());
    }

    List<String> groups() {
        return file.cells(kept, options.groupColumn);
    }

    LabelledSpectra study(List<String> covariates) {
        file.requirePainted(classes());
        Labels labels = kept.labels(classes(), groups());
        labels = options.positive == null ? labels : labels.withPositive(LabelCells.spelling(options.positive));

        for (String covariate : covariates) {
            labels = labels.withCovariate(covariate, file.cells(kept, covariate));
        }
        LabelledSpectra study = LabelledSpectra.of(prepared, labels);
        return kept.names().isEmpty() ? study : study.withChannelNames(kept.names());
    }
}

package org.ordstat.cli.maldi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.Takes;
import org.ordstat.maldi.classify.Predictions;
import org.ordstat.maldi.classify.TrainedClassifier;
import org.ordstat.maldi.describe.ClassifierReports;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.maldi.table.SpectraTables;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.description.InputRows;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "predict",
        description = "Map a section with a classifier that train saved. As CSV: every spectrum.",
        footer =
                "  ordstat maldi predict examples/data/tissue.imzML --model examples/data/classifier.json --labels examples/data/tissue.csv --class tissue")
final class PredictCommand extends ReportingCommand {
    @Mixin
    SourceOptions source;

    @Takes(Takes.Kind.MODEL)
    @Option(
            names = "--model",
            required = true,
            paramLabel = "FILE",
            description = "The classifier, as train --save wrote it.")
    Path model;

    @Override
    protected Report run(Invocation invocation) {
        TrainedClassifier classifier = invocation.model(model, TrainedClassifier::fromJson, TrainedClassifier::read);
        SpectraFile file = new SpectraFile(source, invocation);
        SpectraTables.Wanted wanted =
                new SpectraTables.Wanted(Stream.ofNullable(source.classColumn()).toList(), List.of(), true);
        Dataset stored = file.all(wanted);
        Dataset all = new Dataset(
                stored.spectra(),
                stored.names(),
                stored.places().showing(source.slice).numbered(stored.spectra().count()),
                stored.annotations());
        boolean whole = source.regions.isEmpty();
        Dataset data = whole ? all : labelled(file, all, wanted);
        List<String> truth = whole ? truth(file, data, wanted) : file.cells(data, source.classColumn());
        Execution execution = invocation.execution();
        Predictions predictions = file.image()
                .map(image -> classifier.predict(whole ? image : image.subset(data.sources()), execution))
                .orElseGet(() -> data.names().isEmpty()
                        ? classifier.predict(data.spectra(), execution)
                        : classifier.predict(data.spectra(), data.names(), execution));
        // A region may be called otherwise than the model's classes, as "tissue" is.
        boolean judged = whole || truth.stream().anyMatch(classifier.classes()::contains);
        String name = String.valueOf(source.file);
        return ClassifierReports.of(classifier, predictions, data, judged ? truth : List.of())
                .following(
                        whole ? InputRows.all(name) : InputRows.some(name, data::sources),
                        "predicted",
                        "probability",
                        "far_outside",
                        "table")
                .with(file::addTo)
                .qualifiedBy(predictions);
    }

    /** The class of every spectrum, which is empty where it has none; or nothing without labels. */
    private List<String> truth(SpectraFile file, Dataset data, SpectraTables.Wanted wanted) {
        if (source.classColumn() == null) {
            if (source.labels != null) {
                throw Sentence.refusal("Name the column of {labels} with the classes, as in {class tissue}.");
            }
            return List.of();
        }
        Dataset labelled = labelled(file, data, wanted);
        List<String> classes = file.cells(labelled, source.classColumn());
        List<String> truth = new ArrayList<>(Collections.nCopies(data.spectra().count(), ""));
        for (int row = 0; row < classes.size(); row++) {
            truth.set(labelled.places().sources().get(row), classes.get(row));
        }
        return truth;
    }

    /** Without the note on spectra that have no label: they are predicted all the same, or were not asked for. */
    private static Dataset labelled(SpectraFile file, Dataset data, SpectraTables.Wanted wanted) {
        int known = file.caveats.size();
        Dataset labelled = file.labelled(data, wanted);
        file.caveats
                .subList(known, file.caveats.size())
                .removeIf(caveat -> caveat.kind().equals(CaveatKind.ROWS_LEFT_OUT));
        return labelled;
    }
}

package org.ordstat.cli.maldi;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.table.LabelCells;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which spectra a command works on, and how they are labelled and normalised. */
final class SpectraOptions {
    @Mixin
    SourceOptions source;

    @Option(
            names = "--classes",
            split = ",",
            paramLabel = "A,B",
            hideParamSyntax = true,
            description = "The classes to keep.")
    List<String> classes = new ArrayList<>();

    @Option(names = "--positive", paramLabel = "NAME", description = "Class 1. Default: the later in the alphabet.")
    @Nullable
    String positive;

    @Option(names = "--group", paramLabel = "COLUMN", description = "The column that names the patient or core.")
    @Nullable
    String groupColumn;

    @Mixin
    AxisOptions axis;

    @Option(
            names = "--steps",
            split = ",",
            paramLabel = "LIST",
            hideParamSyntax = true,
            description = "Normalise first, in order: baseline, trend, tic, median, rms, zscore, sqrt, log.")
    List<Normalization.Step> steps = new ArrayList<>();

    @Option(
            names = "--window",
            paramLabel = "N",
            description =
                    "The odd number of channels in the trend's running median. The baseline reaches a third as far. Default: 301.")
    int window = 301;

    void noteUnused(Invocation invocation) {
        invocation.usesOnlyIf(
                steps.contains(Normalization.Step.TREND) || steps.contains(Normalization.Step.BASELINE),
                Sentence.of("without {steps trend} or {steps baseline}"),
                "window");
    }

    Normalization normalization() {
        return Normalization.of(steps.toArray(Normalization.Step[]::new)).withWindow(window);
    }

    /** Empty for all. */
    List<String> keptClasses() {
        if (!classes.isEmpty()
                && (source.classColumn() == null || Set.copyOf(classes).size() < 2)) {
            throw Sentence.refusal("{classes} takes two different values of the column that {class} names.");
        }
        return classes.stream().map(LabelCells::spelling).toList();
    }
}

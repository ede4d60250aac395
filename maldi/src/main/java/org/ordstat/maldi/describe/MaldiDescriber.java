package org.ordstat.maldi.describe;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.classify.Accuracy;
import org.ordstat.maldi.classify.Predictions;
import org.ordstat.maldi.classify.TrainedClassifier;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.mixture.FittedComponents;
import org.ordstat.maldi.screen.GroupMeans;
import org.ordstat.maldi.screen.Selection;
import org.ordstat.maldi.screen.Stability;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.maldi.table.Places;
import org.ordstat.spi.Execution;
import org.ordstat.spi.description.Describer;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;

/** Describes a result from what it holds itself, for {@code Reports}. */
public final class MaldiDescriber implements Describer {
    @Override
    public @Nullable Report describe(Object result) {
        if (result instanceof Selection selection) {
            return SelectionReports.of(selection);
        }
        if (result instanceof Stability stability) {
            return SelectionReports.addTo(Report.titled("Stability of the ranking"), stability)
                    .qualifiedBy(stability);
        }
        if (result instanceof Accuracy accuracy) {
            return ClassifierReports.of(accuracy);
        }
        if (result instanceof TrainedClassifier trained) {
            return ClassifierReports.of(trained);
        }
        if (result instanceof Predictions predictions) {
            return ClassifierReports.of(predictions);
        }
        if (result instanceof FittedComponents fit) {
            return ComponentReports.addTo(Report.titled("Binomial mixture"), fit, "")
                    .qualifiedBy(fit);
        }
        if (result instanceof GroupMeans units) {
            return of(units);
        }
        if (result instanceof ImzmlImage image) {
            return of(image);
        }
        return null;
    }

    private static Report of(GroupMeans units) {
        Report report = Report.titled("Means of the groups")
                .show("units", "units", units.labels().count())
                .field("paired", units.isPaired())
                .field("classes", units.labels().classes());
        ResultTable table = new Dataset(units.spectra(), List.of(), Places.none(), Map.of()).channelTable();
        EffectColumns.of(units, false)
                .forEach((name, values) -> report.field(name, values).table(table.column(name, values)));
        return report.qualifiedBy(units);
    }

    private static Report of(ImzmlImage image) {
        boolean unbinned = !image.hasCommonAxis();
        Spectra spectra = unbinned ? image.binned(ImageReports.usualBinWidth(image)) : image.spectra();
        return ImageReports.of(
                        new Dataset(spectra, List.of(), Places.of(image), Map.of()),
                        Optional.of(image),
                        unbinned,
                        Execution.defaults())
                .qualifiedBy(image);
    }

    @Override
    public Map<String, String> spellings() {
        return Map.ofEntries(
                Map.entry("classes", "Cohort.withClasses"),
                Map.entry("colours", "Mask.of"),
                Map.entry("dependence=spatial", "Screening.withDependence(PixelDependence.SPATIAL)"),
                Map.entry("group", "Labels.withGroups"),
                Map.entry("p-value=auto", "Screening.withPValues(PValueMethod.AUTO)"),
                Map.entry("permutations", "Screening.withPermutations"),
                Map.entry("polarity", "ImzmlImage.withPolarity"),
                Map.entry("ppm", "MzAxis.aligned"),
                Map.entry("region", "ImzmlImage.subset"),
                Map.entry("bin-width", "MzAxis.bins"),
                Map.entry("recalibrate", "MzAxis.withRecalibration(%s)"),
                Map.entry("statistic=auc", "ChannelStatistic.named(\"auc\")"),
                Map.entry("statistic=moderated-t", "Screening.moderatedT()"),
                Map.entry("steps=log", "Normalization.of(Step.LOG)"),
                Map.entry("steps=median", "Normalization.of(Step.MEDIAN)"),
                Map.entry("unit=group", "Screening.withGroupsAsUnits()"));
    }
}

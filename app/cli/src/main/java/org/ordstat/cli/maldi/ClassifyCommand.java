package org.ordstat.cli.maldi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.maldi.classify.Accuracy;
import org.ordstat.maldi.classify.Classifier;
import org.ordstat.maldi.classify.CrossValidation;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.spi.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "classify",
        description = "Cross-validate the selection of channels together with a classifier.",
        footer =
                "  ordstat maldi classify examples/data/tissue.imzML --labels examples/data/tissue.csv --class tissue --group core --folds 4 --top 6")
final class ClassifyCommand extends ReportingCommand {
    @Mixin
    StudyOptions input;

    @Mixin
    SelectionOptions options;

    @Option(names = "--folds", paramLabel = "K", description = "The number of folds. Default: 5.")
    int folds = 5;

    @Option(names = "--top", paramLabel = "S", description = "Take the S strongest channels, in place of --alpha.")
    @Nullable
    Integer top;

    @Option(
            names = "--classifier",
            paramLabel = "NAME",
            description = "Default: forest, or as in forest:trees=500,mtry=10.")
    String name = "forest";

    @Override
    protected Report run(Invocation invocation) {
        if (top != null && options.alpha != null) {
            throw new InvalidInputException("Give either --alpha or --top, not both.");
        }
        Classifier classifier = Classifier.named(name);
        CrossValidation validation = CrossValidation.of(options.applyTo(input.screening(invocation)))
                .withClassifier(classifier)
                .withFolds(folds)
                .withExecution(invocation.execution());
        Labelled study = input.read(invocation);
        Dataset data = study.data();
        Accuracy accuracy = (top == null ? validation : validation.withTop(top)).run(data.spectra(), study.labels());
        List<Map<String, Integer>> rows =
                accuracy.folds().stream().map(ClassifyCommand::counts).toList();
        ResultTable table =
                ResultTable.ofRows(folds).positions("fold", row -> row).shownInText();
        rows.get(0)
                .keySet()
                .forEach(key -> table.column(key, row -> rows.get(row).get(key)));
        return Report.titled(
                        "Cross-validated " + classifier.title() + " on channels chosen by " + input.statistic.title())
                .show("balanced_accuracy", "balanced accuracy", accuracy.balancedAccuracy())
                .show("sensitivity", "sensitivity", accuracy.sensitivity(), study.positive())
                .show("specificity", "specificity", accuracy.specificity())
                .field("folds", rows)
                .table(table)
                .chart(() -> chart(accuracy))
                .with(input.spectra::addTo)
                .qualifiedBy(accuracy)
                .finding("On average over both classes, " + Wording.percent(accuracy.balancedAccuracy()) + " of unseen "
                        + (input.cohort.byGroup() ? "groups' means" : "spectra")
                        + " get the right class. Guessing gives 50%.");
    }

    private static Map<String, Integer> counts(Accuracy.Fold fold) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        counts.put("channels", fold.channels());
        counts.put("positives", fold.positives());
        counts.put("true_positives", fold.truePositives());
        counts.put("negatives", fold.negatives());
        counts.put("true_negatives", fold.trueNegatives());
        return counts;
    }

    private Chart chart(Accuracy accuracy) {
        double[] positives = accuracy.folds().stream()
                .mapToDouble(fold -> (double) fold.truePositives() / fold.positives())
                .toArray();
        double[] negatives = accuracy.folds().stream()
                .mapToDouble(fold -> (double) fold.trueNegatives() / fold.negatives())
                .toArray();
        return Chart.titled("Right predictions in each fold", "fold", "share right")
                .points("class 1", SpectrumCharts.counting(folds), positives)
                .points("class 0", SpectrumCharts.counting(folds), negatives)
                .dashed("guessing", new double[] {1, folds}, new double[] {0.5, 0.5});
    }
}

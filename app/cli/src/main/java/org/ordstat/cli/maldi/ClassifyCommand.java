package org.ordstat.cli.maldi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.maldi.classify.Accuracy;
import org.ordstat.maldi.classify.CrossValidation;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "classify",
        description = "Cross-validate the selection of channels together with a classifier.",
        footer =
                "  ordstat maldi classify examples/data/tissue.imzML --labels examples/data/tissue.csv --class tissue --group core --folds 4 --top 6")
final class ClassifyCommand extends ReportingCommand {
    @Mixin
    LearningOptions options;

    @Override
    protected Report run(Invocation invocation) {
        CrossValidation validation = options.validation(invocation);
        Labelled study = options.input.read(invocation, OptionalInt.of(options.folds));
        Accuracy accuracy = validation.run(study.data().spectra(), study.labels());
        List<Map<String, Integer>> rows =
                accuracy.folds().stream().map(ClassifyCommand::counts).toList();
        ResultTable table =
                ResultTable.ofRows(rows.size()).positions("fold", row -> row).shownInText();
        rows.get(0)
                .keySet()
                .forEach(key -> table.column(key, row -> rows.get(row).get(key)));
        return LearningOptions.addAccuracy(Report.titled("Cross-validated " + options.title()), accuracy, study)
                .field("folds", rows)
                .field("predicted", accuracy.outOfFold().predicted())
                .field("probability", accuracy.outOfFold().probabilities())
                .table(table)
                .chart(() -> chart(accuracy))
                .finding(options.finding(accuracy));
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

    private static Chart chart(Accuracy accuracy) {
        int folds = accuracy.folds().size();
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

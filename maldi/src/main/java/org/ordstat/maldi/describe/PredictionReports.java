package org.ordstat.maldi.describe;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ordstat.maldi.classify.Predictions;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;

/** The fields and figures of predictions. */
final class PredictionReports {
    private PredictionReports() {}

    /** Nothing unless the truth has both classes. */
    static Report addRoc(Report report, Predictions predictions, List<String> truth) {
        List<Predictions.RocPoint> curve = predictions.roc(truth);
        if (curve.isEmpty()) {
            return report;
        }
        Map<String, double[]> roc = new LinkedHashMap<>();
        double[] rates = curve.stream()
                .mapToDouble(Predictions.RocPoint::falsePositiveRate)
                .toArray();
        double[] sensitivities =
                curve.stream().mapToDouble(Predictions.RocPoint::sensitivity).toArray();
        roc.put(
                "threshold",
                curve.stream().mapToDouble(Predictions.RocPoint::threshold).toArray());
        roc.put("false_positive_rate", rates);
        roc.put("sensitivity", sensitivities);
        return report.show(
                        "auc",
                        "area under the ROC curve",
                        predictions.auc(truth).orElseThrow())
                .field("roc", roc)
                .chart(() -> Chart.titled(
                                "ROC curve for " + predictions.classes().get(1), "1 − specificity", "sensitivity")
                        .line("classifier", rates, sensitivities)
                        .dashed("guessing", new double[] {0, 1}, new double[] {0, 1}));
    }

    /** The outlines are those of the truth or, without one, of the predictions. */
    static Chart map(String title, Dataset data, Predictions predictions, List<String> truth) {
        Chart chart = SpectrumCharts.bySpectrum(
                data,
                title,
                "P(" + predictions.classes().get(1) + ")",
                predictions.probabilities(),
                truth.isEmpty() ? predictions.predicted() : truth);
        return data.pixels().isEmpty() || data.places().isStack()
                ? chart.colourRange(0, 1)
                : chart.colourRange(0, 1)
                        .caption("The lines part the " + (truth.isEmpty() ? "predicted" : "labelled") + " classes.");
    }
}

package org.ordstat.maldi.describe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ordstat.maldi.classify.Predictions;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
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
        double[] rates = Vectors.ofEach(curve, Predictions.RocPoint::falsePositiveRate);
        double[] sensitivities = Vectors.ofEach(curve, Predictions.RocPoint::sensitivity);
        roc.put("threshold", Vectors.ofEach(curve, Predictions.RocPoint::threshold));
        roc.put("false_positive_rate", rates);
        roc.put("sensitivity", sensitivities);
        return report.estimate(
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
        double[] probabilities = predictions.probabilities();
        List<String> predicted = new ArrayList<>(predictions.predicted());
        int[] outside = Indices.where(probabilities.length, predictions::isOutside);
        for (int row : outside) {
            probabilities[row] = Double.NaN;
            predicted.set(row, "");
        }
        Chart chart = SpectrumCharts.bySpectrum(
                        data,
                        title,
                        "P(" + predictions.classes().get(1) + ")",
                        probabilities,
                        truth.isEmpty() ? predicted : truth)
                .colourRange(0, 1);
        return data.pixels().isEmpty() || data.places().isStack()
                ? chart
                : chart.caption("The lines part the " + (truth.isEmpty() ? "predicted" : "labelled") + " classes."
                        + (outside.length > 0 ? " Grey pixels lie far outside the training." : ""));
    }
}

package org.ordstat.maldi.describe;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.classify.Accuracy;
import org.ordstat.maldi.classify.Predictions;
import org.ordstat.maldi.classify.TrainedClassifier;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.maldi.table.Places;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;

/** A classifier's cross-validation, its training and its predictions. */
public final class ClassifierReports {
    private ClassifierReports() {}

    public static Report of(Labelled study, Accuracy accuracy, String title, boolean byGroup) {
        return addFolds(addAccuracy(Report.titled("Cross-validated " + title), accuracy, study), accuracy)
                .finding(finding(accuracy, byGroup));
    }

    static Report of(Accuracy accuracy) {
        return addFolds(addRates(Report.titled("Cross-validation"), accuracy, ""), accuracy)
                .qualifiedBy(accuracy)
                .finding(finding(accuracy, false));
    }

    private static Report addRates(Report report, Accuracy accuracy, String positive) {
        return report.estimate("balanced_accuracy", "balanced accuracy", accuracy.balancedAccuracy())
                .estimate("sensitivity", "sensitivity", accuracy.sensitivity(), positive)
                .estimate("specificity", "specificity", accuracy.specificity());
    }

    private static Report addFolds(Report report, Accuracy accuracy) {
        List<Map<String, @Nullable Object>> rows = accuracy.folds().stream()
                .map(fold -> Report.members(
                        "channels",
                        fold.channels(),
                        "positives",
                        fold.positives(),
                        "true_positives",
                        fold.truePositives(),
                        "negatives",
                        fold.negatives(),
                        "true_negatives",
                        fold.trueNegatives()))
                .toList();
        ResultTable table =
                ResultTable.ofRows(rows.size()).positions("fold", row -> row).shownInText();
        rows.get(0)
                .keySet()
                .forEach(key -> table.column(key, row -> rows.get(row).get(key)));
        return report.field("folds", rows)
                .field("predicted", accuracy.outOfFold().predicted())
                .field("probability", accuracy.outOfFold().probabilities())
                .table(table)
                .chart(() -> chart(accuracy));
    }

    private static Report addAccuracy(Report report, Accuracy accuracy, Labelled study) {
        List<String> truth = study.truth();
        return addRates(report, accuracy, study.positive())
                .field("positive", study.positive())
                .with(own -> PredictionReports.addRoc(own, accuracy.outOfFold(), truth))
                .with(own ->
                        SelectionReports.addDependence(own, accuracy.dependence(), "the folds are blocks, with a gap"))
                .chart(() ->
                        PredictionReports.map("Predictions out of fold", study.data(), accuracy.outOfFold(), truth))
                .with(study::addTo)
                .qualifiedBy(accuracy);
    }

    private static Chart chart(Accuracy accuracy) {
        int folds = accuracy.folds().size();
        double[] positives = Vectors.ofEach(accuracy.folds(), fold -> (double) fold.truePositives() / fold.positives());
        double[] negatives = Vectors.ofEach(accuracy.folds(), fold -> (double) fold.trueNegatives() / fold.negatives());
        return Chart.titled("Right predictions in each fold", "fold", "share right")
                .points("class 1", Chart.counting(folds), positives)
                .points("class 0", Chart.counting(folds), negatives)
                .dashed("guessing", new double[] {1, folds}, new double[] {0.5, 0.5});
    }

    private static String finding(Accuracy accuracy, boolean byGroup) {
        return "On average over both classes, " + Wording.percent(accuracy.balancedAccuracy()) + " of unseen "
                + (byGroup ? "groups' means" : "spectra") + " get the right class. Guessing gives 50%.";
    }

    public static Report of(Labelled study, TrainedClassifier trained, String title, boolean byGroup, boolean saved) {
        Accuracy accuracy = trained.validation().orElseThrow();
        return addAccuracy(addChannels(Report.titled("Trained " + title), trained), accuracy, study)
                .qualifiedBy(trained)
                .finding(Sentence.text(finding(accuracy, byGroup))
                        .then(byGroup ? " To map pixels, train with {unit pixel}." : "")
                        .then(saved ? " The classifier is saved." : " {save} keeps the classifier."));
    }

    static Report of(TrainedClassifier trained) {
        return addChannels(Report.titled("Trained " + trained.title()), trained)
                .estimate("balanced_accuracy", "balanced accuracy", trained.balancedAccuracy())
                .qualifiedBy(trained);
    }

    private static Report addChannels(Report report, TrainedClassifier trained) {
        double[] mz = trained.mz();
        List<String> names = trained.channelNames();
        ResultTable table = ResultTable.ofRows(mz.length).shownInText();
        report.show("channels", "channels", mz.length)
                .field("classes", trained.classes())
                .model(trained::toJson);
        return names.isEmpty()
                ? report.field("mz", mz).table(table.column("mz", mz))
                : report.field("names", names).table(table.column("name", names::get));
    }

    /** {@code truth} has the class of every spectrum, which is empty where it has none; or nothing. */
    public static Report of(TrainedClassifier classifier, Predictions predictions, Dataset data, List<String> truth) {
        Report report = addTo(
                        Report.titled("Predictions of a " + classifier.title() + " on "
                                + Wording.count(classifier.mz().length, "channel")),
                        predictions)
                .field("training_accuracy", classifier.balancedAccuracy())
                .chart(() ->
                        PredictionReports.map("Map of " + classifier.classes().get(1), data, predictions, truth));
        ResultTable table = table(predictions, data.places());
        if (!truth.isEmpty()) {
            long judged = truth.stream().filter(classifier.classes()::contains).count();
            PredictionReports.addRoc(
                    report.estimate(
                            "balanced_accuracy",
                            "balanced accuracy",
                            predictions.balancedAccuracy(truth),
                            "on " + Wording.count(judged) + " with a label"),
                    predictions,
                    truth);
            table.column("class", truth::get);
        }
        return report.table(table)
                .finding(Sentence.of(
                        "In its cross-validation the classifier had a balanced accuracy of {}. {report} draws the map, and {format csv} lists every spectrum.",
                        Wording.percent(classifier.balancedAccuracy())));
    }

    static Report of(Predictions predictions) {
        double[] probabilities = predictions.probabilities();
        return addTo(Report.titled("Predictions"), predictions)
                .table(table(predictions, Places.none()))
                .chart(() -> Chart.titled(
                                "Each spectrum's probability",
                                "spectrum",
                                "P(" + predictions.classes().get(1) + ")")
                        .points("spectra", Chart.counting(probabilities.length), probabilities))
                .qualifiedBy(predictions);
    }

    private static Report addTo(Report report, Predictions predictions) {
        List<String> predicted = predictions.predicted();
        report.show("spectra", "spectra", predicted.size());
        int[] counts = predictions.counts();
        int judged = counts[0] + counts[1];
        for (int index = 0; judged > 0 && index < counts.length; index++) {
            report.line(
                    predictions.classes().get(index), counts[index], Wording.percent((double) counts[index] / judged));
        }
        if (judged < predicted.size()) {
            report.line("outside the training", predicted.size() - judged, "");
        }
        report.field("classes", predictions.classes())
                .field("shares", Vectors.at(counts, count -> (double) count / judged))
                .field("far_outside", Lists.of(predicted.size(), predictions::isOutside));
        return report.field("positive", predictions.classes().get(1))
                .field("predicted", predicted)
                .field("probability", predictions.probabilities());
    }

    private static ResultTable table(Predictions predictions, Places places) {
        List<String> predicted = predictions.predicted();
        return places.addTo(ResultTable.ofRows(predicted.size())
                        .positions(
                                "spectrum",
                                row -> places.sources().isEmpty()
                                        ? row
                                        : places.sources().get(row)))
                .column("predicted", predicted::get)
                .column("probability", predictions.probabilities())
                .column("far_outside", predictions::isOutside);
    }
}

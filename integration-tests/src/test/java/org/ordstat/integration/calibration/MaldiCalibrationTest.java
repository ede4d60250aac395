package org.ordstat.integration.calibration;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ordstat.maldi.classify.Accuracy;
import org.ordstat.maldi.classify.Classifier;
import org.ordstat.maldi.classify.CrossValidation;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.screen.GroupMeans;
import org.ordstat.maldi.screen.PValueMethod;
import org.ordstat.maldi.screen.PixelDependence;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.maldi.screen.Selection;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.MultipleTest;

@Tag("calibration")
class MaldiCalibrationTest {
    private static final Screening AUC = Screening.of(ChannelStatistic.named("auc"));

    /** The regions that are wide enough to show a marker under smooth noise. */
    private static final List<Tissue.Region> WIDE =
            List.of(Tissue.Region.HALF, Tissue.Region.DISC, Tissue.Region.STRIPES);

    private static Selection select(
            Screening screening, Tissue tissue, int channels, Supplier<double[]> channel, Data data) {
        return screening.withExecution(data.execution()).select(Tissue.spectra(channels, channel), tissue.labels());
    }

    /** Null channels, ready for any screening. */
    private static Function<Screening, Selection> study(
            int positives, int channels, Supplier<double[]> channel, Data data) {
        Spectra spectra = Tissue.spectra(channels, channel);
        boolean[] classes = new boolean[spectra.count()];
        Arrays.fill(classes, 0, positives, true);
        return screening -> screening.withExecution(data.execution()).select(spectra, Labels.of(classes));
    }

    private static Row row(
            String name,
            double nominal,
            int runs,
            int channels,
            Function<Function<Screening, Selection>, List<Verdict>> judge) {
        return new Row(name, nominal, runs)
                .onMany(Kind.IDEAL, data -> judge.apply(study(140, channels, () -> data.normal(300), data)))
                .onMany(Kind.SMALL, data -> judge.apply(study(4, channels, () -> data.normal(10), data)))
                .onMany(Kind.SMALL, data -> judge.apply(study(3, channels, () -> data.normal(200), data)))
                .onMany(Kind.TIED, data -> judge.apply(study(30, channels, () -> data.twoValues(300), data)))
                .onMany(Kind.TIED, data -> judge.apply(study(30, channels, () -> data.sparse(300, 0.9), data)))
                .onMany(Kind.TIED, data -> judge.apply(study(10, channels, () -> data.sparse(300, 0.99), data)))
                .onMany(
                        Kind.TIED,
                        data -> judge.apply(study(140, channels, () -> Data.rounded(data.normal(300), 0), data)))
                .onMany(Kind.HEAVY, data -> judge.apply(study(30, channels, () -> data.student(300, 3), data)))
                .onMany(
                        Kind.DEGENERATE,
                        data -> judge.apply(study(140, channels, () -> Data.tiny(data.normal(300)), data)));
    }

    private static List<Verdict> rejections(Selection selection, double alpha) {
        List<Caveat> onPixels = selection.caveats().stream()
                .filter(caveat -> caveat.kind().equals(CaveatKind.DEPENDENT_PIXELS))
                .toList();
        return Arrays.stream(selection.pValues())
                .mapToObj(p -> Verdict.of(p <= alpha, onPixels))
                .toList();
    }

    private static Row level(String statistic, double alpha) {
        Screening screening = Screening.of(ChannelStatistic.named(statistic));
        return row(
                        "`select` p-value, `" + statistic + "`, at " + (alpha < 0.01 ? "0.1%" : "5%"),
                        alpha,
                        alpha < 0.01 ? 20 : 4,
                        1000,
                        study -> rejections(study.apply(screening), alpha))
                .onMany(Kind.DEPENDENT, data -> {
                    Tissue tissue = Tissue.ragged(Tissue.Region.DISC, data);
                    return rejections(
                            select(
                                    screening,
                                    tissue,
                                    statistic.equals("auc") ? 250 : 5,
                                    () -> tissue.noise(2, data),
                                    data),
                            alpha);
                });
    }

    /** The doubt {@code limit-law} claims that some p-value is off by over a fifth. */
    private static List<Verdict> anyOff(Function<Screening, Selection> study) {
        Selection asymptotic = study.apply(AUC.withPValues(PValueMethod.ASYMPTOTIC));
        double[] rough = asymptotic.pValues();
        double[] right = study.apply(AUC).pValues();
        return List.of(Verdict.of(
                IntStream.range(0, right.length).anyMatch(j -> Math.abs(rough[j] / right[j] - 1) > 0.2), asymptotic));
    }

    private static List<Verdict> anyMarker(Selection selection) {
        return List.of(Verdict.of(selection.selected().length > 0, selection));
    }

    /** Whether any of 50 channels is selected. Each has its log intensities, one patient's after another. */
    private static List<Verdict> ofPatients(
            Screening screening, int patients, boolean paired, Supplier<double[]> logs, Data data) {
        double[][] rows = Data.transposed(Data.rows(50, () -> Data.map(logs.get(), Math::exp)));
        int pixels = rows.length / patients;
        Labels labels = Labels.of(
                        IntStream.range(0, rows.length)
                                .mapToObj(row -> (paired ? row : row / pixels) % 2 == 0 ? "a" : "b")
                                .toList(),
                        "b")
                .withGroups(IntStream.range(0, rows.length)
                        .mapToObj(row -> "P" + row / pixels)
                        .toList());
        Selection selection = screening
                .withMultipleTest(MultipleTest.named("bh"))
                .withExecution(data.execution())
                .select(Spectra.of(rows), labels);
        return anyMarker(selection);
    }

    /** The logarithms of 24 intensities, of which 70% are 0. */
    private static double[] mostlyAbsent(Data data) {
        return Data.map(data.withZeros(Data.map(data.normal(24), Math::exp), 0.7), Math::log);
    }

    private static Row patients(String name, Screening screening, boolean paired) {
        return new Row("`--unit group`, " + name + (paired ? ", paired" : "") + ", `bh`: any marker", 0.05, 400)
                .onMany(Kind.IDEAL, data -> ofPatients(screening, 20, paired, () -> data.normal(40), data))
                .onMany(Kind.SMALL, data -> ofPatients(screening, 4, paired, () -> data.normal(8), data))
                .onMany(Kind.TIED, data -> ofPatients(screening, 12, paired, () -> mostlyAbsent(data), data))
                .onMany(Kind.HEAVY, data -> ofPatients(screening, 12, paired, () -> data.student(24, 3), data))
                .onMany(Kind.DEPENDENT, data -> ofPatients(screening, 16, paired, () -> data.patients(16, 6), data));
    }

    @Test
    void markers() throws IOException {
        List<Row> rows = new ArrayList<>();
        for (double alpha : new double[] {0.05, 0.001}) {
            Row spatial = level("auc", alpha);
            for (String statistic : List.of("xi", "tau-star", "hoeffding", "bkr")) {
                rows.add(level(statistic, alpha).excusedBy(CaveatKind.DEPENDENT_PIXELS, spatial));
            }
        }
        Row automatic = row(
                "`select`, `auc` and `bh`: any marker",
                0.05,
                400,
                50,
                study -> anyMarker(study.apply(AUC.withMultipleTest(MultipleTest.named("bh")))));
        rows.add(row(
                        "`--p-value asymptotic`: any of 50 p-values off by over 20%",
                        0.01, 200, 50, MaldiCalibrationTest::anyOff)
                .excusedBy(CaveatKind.LIMIT_LAW, automatic));
        CalibrationPage.check("MALDI markers", rows);
    }

    private static Tissue wide(Data data) {
        return Tissue.ragged(WIDE.get(data.random.nextInt(WIDE.size())), data);
    }

    /** A tenth of the pixels have the peak, in patches. */
    private static double[] sparse(Tissue tissue, double smoothing, Data data) {
        return Data.map(tissue.noise(smoothing, data), z -> Math.max(0, z - 1.28));
    }

    private static List<Verdict> onSection(
            Screening screening, Tissue tissue, Function<Tissue, double[]> channel, Data data) {
        return anyMarker(select(screening, tissue, 50, () -> channel.apply(tissue), data));
    }

    private static Tissue half(Data data) {
        return Tissue.ragged(Tissue.Region.HALF, data);
    }

    private static Verdict claimsSkill(Tissue tissue, Function<Tissue, double[]> channel, Data data) {
        Accuracy found = CrossValidation.of(AUC)
                .withTop(10)
                .withClassifier(Classifier.named("forest:trees=20"))
                .withExecution(data.execution())
                .run(Tissue.spectra(50, () -> channel.apply(tissue)), tissue.labels());
        return Verdict.of(found.balancedAccuracy() > 0.7, found);
    }

    @Test
    void sections() throws IOException {
        Row markers = new Row("`select` on a section: any marker", 0.05, 100)
                .atMost(0.07)
                .onMany(Kind.IDEAL, data -> onSection(AUC, wide(data), tissue -> tissue.noise(0, data), data))
                .onMany(
                        Kind.SMALL,
                        data -> onSection(
                                AUC, Tissue.ragged(Tissue.Region.SPOT, data), tissue -> sparse(tissue, 4, data), data))
                .onMany(
                        Kind.TIED,
                        data -> onSection(
                                AUC,
                                wide(data),
                                tissue -> sparse(tissue, 1 + 3 * data.random.nextDouble(), data),
                                data))
                .onMany(Kind.DEPENDENT, data -> onSection(AUC, wide(data), tissue -> tissue.noise(4, data), data))
                .onMany(
                        Kind.DEPENDENT,
                        data -> onSection(
                                AUC, wide(data), tissue -> tissue.noise(4 * data.random.nextDouble(), data), data))
                .onMany(Kind.DEPENDENT, data -> onSection(AUC, wide(data), tissue -> tissue.roughNoise(data), data));
        for (double smoothing : new double[] {0, 2}) {
            markers.onMany(
                            Kind.DEGENERATE,
                            data -> onSection(AUC, half(data), tissue -> tissue.streaked(smoothing, data), data))
                    .onMany(
                            Kind.DEGENERATE,
                            data -> onSection(AUC, half(data), tissue -> tissue.sloped(smoothing, data), data))
                    .onMany(
                            Kind.DEGENERATE,
                            data -> onSection(
                                    AUC,
                                    Tissue.ragged(Tissue.Region.DISC, data),
                                    tissue -> tissue.bowed(smoothing, data),
                                    data));
        }
        Row ignored = new Row("`--dependence none` on a section: any marker", 0.05, 30)
                .onMany(
                        Kind.DEPENDENT,
                        data -> onSection(
                                AUC.withDependence(PixelDependence.NONE),
                                wide(data),
                                tissue -> tissue.noise(2, data),
                                data))
                .excusedBy(CaveatKind.DEPENDENT_PIXELS, markers);
        Row missed = new Row("a shift of 1.5 standard deviations is missed at p < 0.001", 0.2, 12).atMost(0.2);
        for (Tissue.Region region : WIDE) {
            Tissue tissue = Tissue.whole(region);
            missed.onMany(
                    Kind.DEPENDENT,
                    data -> Arrays.stream(select(
                                            AUC, tissue, 50, () -> tissue.shifted(tissue.noise(2, data), 1.5), data)
                                    .pValues())
                            .mapToObj(p -> Verdict.of(p >= 0.001))
                            .toList());
        }
        Row accuracy = new Row("`classify` on noise: a balanced accuracy over 0.7", 0.05, 40)
                .on(Kind.DEPENDENT, data -> claimsSkill(wide(data), tissue -> tissue.noise(2, data), data))
                .on(Kind.DEGENERATE, data -> claimsSkill(half(data), tissue -> tissue.streaked(0, data), data));
        CalibrationPage.check("MALDI sections", List.of(ignored, missed, accuracy));
    }

    /** Patients of some classes, with a batch that leans to the last class and moves every channel. A tenth of the values are missing. */
    private static GroupMeans confounded(int patients, int classes, Supplier<double[]> noise, Data data) {
        List<String> batches = IntStream.range(0, patients)
                .mapToObj(i -> (i % classes == classes - 1) == (i / classes % 4 == 0) ? "early" : "late")
                .toList();
        double[][] columns = Data.rows(50, noise);
        boolean[][] lost = new boolean[patients][50];
        IntStream.range(0, 5 * patients)
                .forEach(i -> lost[data.random.nextInt(patients)][data.random.nextInt(50)] = true);
        Spectra spectra = Spectra.ofIncomplete(
                patients, IntStream.range(0, 50).asDoubleStream().toArray(), (row, from, to, into) -> {
                    for (int j = from; j < to; j++) {
                        into[j - from] = lost[row][j]
                                ? Double.NaN
                                : Math.exp(columns[j][row] + (batches.get(row).equals("late") ? 3 : 0));
                    }
                });
        Labels labels = Labels.ofClasses(IntStream.range(0, patients)
                        .mapToObj(i -> "c" + i % classes)
                        .toList())
                .withGroups(IntStream.range(0, patients).mapToObj(i -> "P" + i).toList())
                .withCovariate("batch", batches);
        return GroupMeans.of(spectra, labels, data.execution());
    }

    private static Row design(String name, int classes, Function<GroupMeans, List<Verdict>> judge) {
        return new Row(name, 0.05, 60)
                .onMany(Kind.IDEAL, data -> judge.apply(confounded(24, classes, () -> data.normal(24), data)))
                .onMany(
                        Kind.SMALL,
                        data -> judge.apply(confounded(4 * classes, classes, () -> data.normal(4 * classes), data)))
                .onMany(Kind.HEAVY, data -> judge.apply(confounded(24, classes, () -> data.student(24, 3), data)));
    }

    /** 12 patients with 5 pixels of tumour and 100 of stroma, all from one skewed law. */
    private static List<Verdict> smallRegions(Normalization normalization, Data data) {
        Labels labels = Labels.of(
                        IntStream.range(0, 1260)
                                .mapToObj(row -> row % 105 < 5 ? "b" : "a")
                                .toList(),
                        "b")
                .withGroups(IntStream.range(0, 1260)
                        .mapToObj(row -> "P" + row / 105)
                        .toList());
        Spectra spectra = Tissue.spectra(50, () -> Data.map(data.normal(1260), z -> Math.exp(5 + 1.5 * z)));
        return anyMarker(Screening.moderatedT()
                .withExecution(data.execution())
                .select(normalization.withExecution(data.execution()).apply(spectra), labels));
    }

    @Test
    void cohorts() throws IOException {
        List<Row> rows = new ArrayList<>();
        for (boolean paired : new boolean[] {false, true}) {
            Row byRanks = patients(
                    "`auc`", Screening.of(ChannelStatistic.named("auc")).withGroupsAsUnits(), paired);
            rows.add(patients("`moderated-t`", Screening.moderatedT(), paired)
                    .excusedBy(CaveatKind.NOT_NORMAL, byRanks));
        }
        for (int classes : new int[] {2, 3}) {
            rows.add(design(
                    "p-value of the moderated " + (classes == 2 ? "t" : "F") + ", with a batch and gaps",
                    classes,
                    units -> rejections(Screening.moderatedT().select(units.spectra(), units.labels()), 0.05)));
        }
        rows.add(design(
                "the fold change's 95% interval misses",
                2, units -> {
                    double[] changes = units.log2FoldChanges();
                    double[] margins = units.foldChangeMargins(1, 0.95);
                    return IntStream.range(0, changes.length)
                            .mapToObj(j -> Verdict.of(Math.abs(changes[j]) > margins[j]))
                            .toList();
                }));
        Row logarithms = new Row("the same with `--steps log`", 0.05, 100)
                .onMany(Kind.HEAVY, data -> smallRegions(Normalization.of(Normalization.Step.LOG), data));
        rows.add(new Row("5 pixels against 100 in each patient: any marker", 0.05, 100)
                .onMany(Kind.HEAVY, data -> smallRegions(Normalization.of(), data))
                .excusedBy(CaveatKind.UNEQUAL_REGIONS, logarithms));
        CalibrationPage.check("MALDI cohorts", rows);
    }
}

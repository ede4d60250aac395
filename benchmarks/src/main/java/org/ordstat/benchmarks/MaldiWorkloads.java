package org.ordstat.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.maldi.classify.Classifier;
import org.ordstat.maldi.classify.CrossValidation;
import org.ordstat.maldi.classify.Predictions;
import org.ordstat.maldi.classify.TrainedClassifier;
import org.ordstat.maldi.cohort.LabelledSpectra;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.imzml.ImzmlWriter;
import org.ordstat.maldi.imzml.MzAxis;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.spi.Execution;

/** The workloads of marker screening. The peer draws other random numbers, so results agree only in law. */
final class MaldiWorkloads {
    private static final int SPECTRA = 5_000;
    private static final int CHANNELS = 4_000;
    private static final int PEAK_LISTS = 4_000;

    private MaldiWorkloads() {}

    static List<Workload> all() {
        return List.of(
                workload("auc-5000x4000", 6, MaldiWorkloads::greatestRankSum, select("auc"), 0.03),
                workload("xi-5000x4000", 6, MaldiWorkloads::fewestChanges, select("xi"), 0.03),
                workload(
                        "read-5000x4000",
                        30,
                        MaldiWorkloads::read,
                        (scale, inputs) -> Workload.words("maldi info", image(scale, inputs)),
                        0),
                workload("forest-arcene", 1, MaldiWorkloads::forest, Workload.Command.NONE, 0.35),
                new Workload(
                        "predict-100000",
                        "tissue",
                        "predict-100000",
                        2,
                        MaldiWorkloads::predict,
                        Workload.Command.NONE,
                        Workload.within(0.03)),
                new Workload(
                        "align-4000x500",
                        "cohorts",
                        "align-4000x500",
                        20,
                        MaldiWorkloads::align,
                        MaldiWorkloads::alignCommand,
                        Workload.within(0)));
    }

    private static Workload workload(
            String name, double target, Workload.Job job, Workload.Command command, double tolerance) {
        return new Workload(name, "maldi", name, target, job, command, Workload.within(tolerance));
    }

    private static Spectra noise(int scale) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] rows = new double[SPECTRA * scale][];
        Arrays.setAll(
                rows, row -> random.doubles(CHANNELS).map(u -> -Math.log1p(-u)).toArray());
        return Spectra.of(rows);
    }

    private static Supplier<DoubleStream> screen(String statistic, int scale, Execution execution) {
        Spectra spectra = noise(scale);
        Labels labels = Labels.of(
                IntStream.range(0, SPECTRA * scale)
                        .mapToObj(row -> row % 2 == 0 ? "a" : "b")
                        .toList(),
                "b");
        Screening screening = Screening.of(ChannelStatistic.named(statistic)).withExecution(execution);
        return () -> Arrays.stream(screening.select(spectra, labels).statistics());
    }

    private static DoubleSupplier greatestRankSum(int scale, Execution execution) {
        Supplier<DoubleStream> values = screen("auc", scale, execution);
        double half = SPECTRA * scale / 2.0;
        return () -> values.get().max().orElseThrow() * half * half + half * (half + 1) / 2;
    }

    private static DoubleSupplier fewestChanges(int scale, Execution execution) {
        Supplier<DoubleStream> values = screen("xi", scale, execution);
        return () -> (1 - values.get().max().orElseThrow()) * SPECTRA * scale / 2;
    }

    static Workload.Command select(String statistic) {
        return (scale, inputs) -> Workload.words(
                "maldi select --class class --statistic " + statistic,
                image(scale, inputs),
                "--labels",
                inputs.lines(
                        "labels",
                        "x,y,class",
                        pixels(scale).stream()
                                .map(pixel -> pixel.x() + "," + pixel.y() + (pixel.x() % 2 == 1 ? ",a" : ",b"))));
    }

    private static String image(int scale, Inputs inputs) {
        Path file = inputs.folder().resolve("image.imzML");
        ImzmlWriter.of(noise(scale), pixels(scale)).write(file);
        return file.toString();
    }

    private static List<Pixel> pixels(int scale) {
        return IntStream.range(0, SPECTRA * scale)
                .mapToObj(i -> new Pixel(i % 100 + 1, i / 100 + 1))
                .toList();
    }

    /** Parses the XML, checks the SHA-1 and decodes every intensity, as the peer does. */
    private static DoubleSupplier read(int scale, Execution execution) {
        Path file = temporaryImage();
        ImzmlWriter.of(noise(scale), pixels(scale)).write(file);
        return () -> ImzmlImage.open(file, execution).spectra().totals(execution).length;
    }

    /** Finds the channels and fills the whole matrix. The peer too has read its lists before its clock starts. */
    private static DoubleSupplier align(int scale, Execution execution) {
        ImzmlImage image = ImzmlImage.open(PeakListImage.write(temporaryImage(), PEAK_LISTS * scale));
        int[] all = IntStream.range(0, PEAK_LISTS * scale).toArray();
        return () -> {
            Spectra aligned = MzAxis.aligned(10, 0.05).apply(image, all, Normalization.of(), execution);
            double[][] matrix = IntStream.of(all).mapToObj(aligned::spectrum).toArray(double[][]::new);
            return matrix[0].length;
        };
    }

    private static List<String> alignCommand(int scale, Inputs inputs) {
        return Workload.words(
                "maldi normalize --ppm 10 --steps tic",
                PeakListImage.write(inputs.folder().resolve("lists.imzML"), PEAK_LISTS * scale)
                        .toString(),
                "--write",
                inputs.folder().resolve("aligned.imzML").toString());
    }

    private static Path temporaryImage() {
        try {
            Path file = Files.createTempFile("ordstat-", ".imzML");
            file.toFile().deleteOnExit();
            ImzmlWriter.binaryFileOf(file).toFile().deleteOnExit();
            return file;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Spectra of 20 channels, of which class 1 is shifted by 0.5 in each. */
    private static LabelledSpectra shifted(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] rows = IntStream.range(0, count)
                .mapToObj(row -> DoubleStream.generate(() -> random.nextGaussian() + 0.5 * (row % 2))
                        .limit(20)
                        .toArray())
                .toArray(double[][]::new);
        return LabelledSpectra.of(
                Spectra.of(rows),
                Labels.ofClasses(IntStream.range(0, count)
                        .mapToObj(row -> row % 2 == 0 ? "a" : "b")
                        .toList()));
    }

    /** The share that 500 trees, grown on 2,000 spectra, get right. */
    private static DoubleSupplier predict(int scale, Execution execution) {
        TrainedClassifier forest = CrossValidation.of(Screening.of(ChannelStatistic.named("auc")))
                .withTop(20)
                .withFolds(2)
                .train(shifted(2_000, 1));
        Spectra section = shifted(100_000 * scale, 2).spectra();
        return () -> {
            Predictions map = forest.predict(section, execution);
            return IntStream.range(0, section.count())
                    .map(row -> map.isPositive(row) == (row % 2 == 1) ? 1 : 0)
                    .average()
                    .orElseThrow();
        };
    }

    /** The error out of bag. */
    private static DoubleSupplier forest(int scale, Execution execution) {
        try (Stream<String> lines = Files.lines(Workload.shared("data/maldi/arcene.csv"))) {
            List<String[]> rows = Collections.nCopies(scale, lines.skip(1).toList()).stream()
                    .flatMap(List::stream)
                    .map(line -> line.split(",", -1))
                    .toList();
            Labels labels = Labels.of(rows.stream().map(cells -> cells[0]).toList(), "cancer");
            Spectra spectra = Spectra.of(rows.stream()
                    .map(cells -> Arrays.stream(cells)
                            .skip(2)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new));
            return () -> Classifier.named("forest")
                    .train(spectra, labels, execution)
                    .estimatedError()
                    .orElseThrow();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

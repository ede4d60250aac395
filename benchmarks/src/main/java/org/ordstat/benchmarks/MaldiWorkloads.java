package org.ordstat.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.maldi.classify.Classifier;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.imzml.ImzmlWriter;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.spi.Execution;

/** The workloads of marker screening. The peer draws other random numbers, so results agree only in law. */
final class MaldiWorkloads {
    private static final int SPECTRA = 5_000;
    private static final int CHANNELS = 4_000;

    private MaldiWorkloads() {}

    static List<Workload> all() {
        return List.of(
                workload("auc-5000x4000", 6, MaldiWorkloads::greatestRankSum, 0.03),
                workload("xi-5000x4000", 6, MaldiWorkloads::fewestChanges, 0.03),
                workload("read-5000x4000", 30, MaldiWorkloads::read, 0),
                workload("forest-arcene", 1, MaldiWorkloads::forest, 0.35));
    }

    private static Workload workload(
            String name, double target, Function<Execution, DoubleSupplier> prepare, double tolerance) {
        return new Workload(name, "maldi", name, target, prepare, Workload.within(tolerance));
    }

    private static Spectra noise() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] rows = new double[SPECTRA][];
        Arrays.setAll(
                rows, row -> random.doubles(CHANNELS).map(u -> -Math.log1p(-u)).toArray());
        return Spectra.of(rows);
    }

    private static Supplier<DoubleStream> screen(String statistic, Execution execution) {
        Spectra spectra = noise();
        Labels labels = Labels.of(
                IntStream.range(0, SPECTRA)
                        .mapToObj(row -> row % 2 == 0 ? "a" : "b")
                        .toList(),
                "b");
        Screening screening = Screening.of(ChannelStatistic.named(statistic)).withExecution(execution);
        return () -> Arrays.stream(screening.select(spectra, labels).statistics());
    }

    private static DoubleSupplier greatestRankSum(Execution execution) {
        Supplier<DoubleStream> values = screen("auc", execution);
        double half = SPECTRA / 2.0;
        return () -> values.get().max().orElseThrow() * half * half + half * (half + 1) / 2;
    }

    private static DoubleSupplier fewestChanges(Execution execution) {
        Supplier<DoubleStream> values = screen("xi", execution);
        return () -> (1 - values.get().max().orElseThrow()) * SPECTRA / 2;
    }

    /** Parses the XML, checks the SHA-1 and decodes every intensity, as the peer does. */
    private static DoubleSupplier read(Execution execution) {
        try {
            Path file = Files.createTempFile("ordstat-", ".imzML");
            file.toFile().deleteOnExit();
            ImzmlWriter.binaryFileOf(file).toFile().deleteOnExit();
            List<Pixel> pixels = IntStream.range(0, SPECTRA)
                    .mapToObj(i -> new Pixel(i % 100 + 1, i / 100 + 1))
                    .toList();
            ImzmlWriter.of(noise(), pixels).write(file);
            return () -> ImzmlImage.open(file).spectra().totals(execution).length;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The error out of bag. */
    private static DoubleSupplier forest(Execution execution) {
        try (Stream<String> lines = Files.lines(Workload.shared("data/maldi/arcene.csv"))) {
            List<String[]> rows = lines.skip(1).map(line -> line.split(",", -1)).toList();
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

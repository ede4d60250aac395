package org.ordstat.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files of one command, in a folder that goes with them. */
record Inputs(Path folder) implements AutoCloseable {
    static Inputs temporary() throws IOException {
        return new Inputs(Files.createTempDirectory("ordstat-"));
    }

    /** Writes a table, and returns its path. */
    String columns(String name, String header, double[]... columns) {
        return lines(
                name,
                header,
                IntStream.range(0, columns[0].length)
                        .mapToObj(row -> Arrays.stream(columns)
                                .map(column -> Double.toString(column[row]))
                                .collect(Collectors.joining(","))));
    }

    /** The same from rows, under the header x1, x2, …. */
    String rows(String name, double[][] rows) {
        return lines(
                name,
                IntStream.rangeClosed(1, rows[0].length).mapToObj(j -> "x" + j).collect(Collectors.joining(",")),
                Arrays.stream(rows).map(Inputs::list));
    }

    String lines(String name, String header, Stream<String> lines) {
        Path file = folder.resolve(name + ".csv");
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.append(header).append('\n');
            for (String line : (Iterable<String>) lines::iterator) {
                out.append(line).append('\n');
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return file.toString();
    }

    static String list(double[] values) {
        return Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(","));
    }

    /** Real data grow by repeating their rows. */
    static double[][] repeated(double[][] rows, int times) {
        return IntStream.range(0, rows.length * times)
                .mapToObj(i -> rows[i % rows.length].clone())
                .toArray(double[][]::new);
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}

package org.ordstat.multitest.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ordstat.multitest.matrix.FeatureColumns;
import org.ordstat.multitest.matrix.Labellings;
import org.ordstat.multitest.matrix.Relabelled;
import org.ordstat.multitest.matrix.StudentTests;
import org.ordstat.multitest.procedure.Adjustment;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.TableView;
import org.ordstat.spi.columns.Inputs;

/**
 * Student's t for every feature of a matrix, with whole samples relabelled, so that the claims hold under any correlation
 * between the features. By default it takes 10,000 relabellings, and Benjamini and Hochberg's test at 0.05. Immutable and thread-safe.
 */
public final class MatrixScreen {
    private static final int MOST_RELABELLINGS = 1_000_000;

    /** The correlation needs a matrix of samples × samples. */
    private static final int MOST_SAMPLES = 10_000;

    private final Procedure procedure;
    private final int permutations;
    private final Execution execution;

    private MatrixScreen(Procedure procedure, int permutations, Execution execution) {
        this.procedure = procedure;
        this.permutations = permutations;
        this.execution = execution;
    }

    /** With the Benjamini-Hochberg procedure at 0.05, and 10,000 relabellings. */
    public static MatrixScreen defaults() {
        return new MatrixScreen(Procedure.named("bh"), 10_000, Execution.defaults());
    }

    /** The multiple test of the t tests. Its level is also that of the bounds and the band. */
    public MatrixScreen withProcedure(Procedure procedure) {
        return new MatrixScreen(Objects.requireNonNull(procedure, "procedure"), permutations, execution);
    }

    /** Takes all relabellings if there are at most so many, and else so many, of which the first is the true one. */
    public MatrixScreen withPermutations(int permutations) {
        return new MatrixScreen(
                procedure, Checks.count("The number of permutations", permutations, 1, MOST_RELABELLINGS), execution);
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public MatrixScreen withExecution(Execution execution) {
        return new MatrixScreen(procedure, permutations, Objects.requireNonNull(execution, "execution"));
    }

    /** One feature a row, with a value for each of the samples in the order in which they were listed. NaN stands for a missing one. */
    public ScreenedFeatures screen(double[][] rows, SampleGroups groups) {
        List<String> samples = groups.samples();
        Checks.count("The number of features", rows.length, 1, Integer.MAX_VALUE);
        for (int row = 0; row < rows.length; row++) {
            if (rows[row].length != samples.size()) {
                throw new InvalidInputException(
                        "Row " + (row + 1) + " has " + rows[row].length + " values, but there are " + samples.size()
                                + " samples. The matrix must have one feature a row.");
            }
        }
        return screen(
                groups,
                List.of(),
                place -> finite(
                        Arrays.stream(rows).mapToDouble(row -> row[place]).toArray(),
                        (row, problem) -> new InvalidInputException(
                                "Row " + (row + 1) + ", sample \"" + samples.get(place) + "\": " + problem)));
    }

    /** One feature a row, and a column named after each sample. Other columns are not used. */
    public ScreenedFeatures screen(TableView matrix, SampleGroups groups) {
        Objects.requireNonNull(matrix, "matrix");
        return screen(groups, Inputs.caveats(matrix), place -> {
            String column = columnOf(groups.samples().get(place), matrix, groups);
            return finite(matrix.numbers(column), (row, problem) -> matrix.refusal(row, column, problem));
        });
    }

    private static String columnOf(String sample, TableView matrix, SampleGroups groups) {
        List<String> names = matrix.columnNames();
        if (names.contains(sample)) {
            return sample;
        }
        // R writes an X before a name that starts with a digit.
        for (String name : List.of(sample, "X" + sample)) {
            if (matrix.hasColumn(name) && !isAnotherSample(name, matrix, groups)) {
                return name;
            }
        }
        throw new InvalidInputException(matrix.name() + " has no column for the sample \"" + sample + "\"."
                + (matrix.texts(names.get(0)).contains(sample)
                        ? " It has a row of that name, so it is the wrong way round: it must have one feature a row, and one sample a column."
                        : ""));
    }

    /** A table finds a column whatever its case or punctuation, which must not give two samples the same one. */
    private static boolean isAnotherSample(String name, TableView matrix, SampleGroups groups) {
        String letters = name.replaceAll("[^\\p{L}\\d]", "");
        return groups.samples().stream()
                .anyMatch(other -> other.replaceAll("[^\\p{L}\\d]", "").equalsIgnoreCase(letters)
                        && matrix.columnNames().contains(other));
    }

    private static double[] finite(double[] column, BiFunction<Integer, String, InvalidInputException> refusal) {
        if (Arrays.stream(column).allMatch(Double::isNaN)) {
            throw refusal.apply(0, "the sample has no value at all. Leave it out of the samples.");
        }
        for (int row = 0; row < column.length; row++) {
            if (Double.isInfinite(column[row])) {
                throw refusal.apply(
                        row,
                        "the value is infinite. If it is the logarithm of 0, add a small count before the logarithm.");
            }
        }
        return column;
    }

    private ScreenedFeatures screen(SampleGroups groups, List<Caveat> ofInput, IntFunction<double[]> column) {
        int[][] members = groups.members();
        Checks.count("The number of samples", members[0].length + members[1].length, 1, MOST_SAMPLES);
        double[][] columns = Arrays.stream(members)
                .flatMapToInt(IntStream::of)
                .mapToObj(column)
                .toArray(double[][]::new);
        int rows = columns[0].length;
        FeatureColumns features = new FeatureColumns(columns);
        Chunks chunks = Chunks.on(execution);
        Labellings labellings =
                new Labellings(members[0].length, members[1].length, groups.isPaired(), permutations, execution.seed());
        StudentTests tests = new StudentTests(features.take(), labellings, chunks);
        double[] pValues = tests.pValues();
        Adjustment adjustment = procedure.withExecution(execution).adjust(features.spread(pValues, rows));
        List<Caveat> caveats = new ArrayList<>(Inputs.joined(ofInput, groups.ofTable));
        caveats.addAll(features.caveats());
        groups.caveat().ifPresent(caveats::add);
        caveats.addAll(tests.caveats);
        tooFew(labellings).ifPresent(caveats::add);
        withoutResiduals(tests).ifPresent(caveats::add);
        return new ScreenedFeatures(
                groups.levels(),
                List.of(members[0].length, members[1].length),
                groups.isPaired(),
                tests,
                pValues,
                new Relabelled(tests, chunks),
                values -> features.spread(values, rows),
                adjustment,
                procedure.alpha(),
                caveats);
    }

    private Optional<Caveat> tooFew(Labellings labellings) {
        if (labellings.leastPValue() > procedure.alpha()) {
            return Optional.of(Caveat.doubt(
                    CaveatKind.LOW_POWER,
                    String.format(
                            Locale.ROOT,
                            "The groups are so small that no relabelled p-value can be below %.2g. So max-T and the bounds find nothing at this level, whatever the data. Take more samples.",
                            labellings.leastPValue())));
        }
        return labellings.count() * procedure.alpha() < 1 && !labellings.isComplete()
                ? Optional.of(Caveat.doubt(
                                CaveatKind.LOW_POWER,
                                "With so few relabellings no p-value can reach the level. Take more.")
                        .withRemedy(Remedy.of("permutations")))
                : Optional.empty();
    }

    private static Optional<Caveat> withoutResiduals(StudentTests tests) {
        long count = Arrays.stream(tests.statistics).filter(Double::isInfinite).count();
        return count == 0
                ? Optional.empty()
                : Optional.of(Caveat.doubt(
                        CaveatKind.DEGENERATE,
                        String.format(
                                Locale.ROOT,
                                "%,d of the features differ between the groups and vary by nothing else, so t is infinite and its p-value 0. Judge them by max-T.",
                                count)));
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("procedure", procedure)
                .with("permutations", permutations)
                .toString();
    }
}

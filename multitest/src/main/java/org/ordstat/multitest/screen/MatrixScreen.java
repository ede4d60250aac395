package org.ordstat.multitest.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordstat.multitest.design.Confounding;
import org.ordstat.multitest.design.DepthChecks;
import org.ordstat.multitest.design.Design;
import org.ordstat.multitest.design.SampleColumns;
import org.ordstat.multitest.matrix.Directions;
import org.ordstat.multitest.matrix.FeatureColumns;
import org.ordstat.multitest.matrix.Labellings;
import org.ordstat.multitest.matrix.ModelTests;
import org.ordstat.multitest.matrix.Relabelled;
import org.ordstat.multitest.matrix.Relabellings;
import org.ordstat.multitest.matrix.RowTests;
import org.ordstat.multitest.matrix.StudentTests;
import org.ordstat.multitest.procedure.Adjustment;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.TableView;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.spi.description.Wording;

/**
 * A t or F test of every feature of a matrix, with whole samples relabelled, so that the claims hold under any correlation
 * between the features. By default it takes 10,000 relabellings, and Benjamini and Hochberg's test at 0.05. Immutable and thread-safe.
 */
public final class MatrixScreen {
    private static final int MOST_RELABELLINGS = 1_000_000;

    /** The correlation needs a matrix of samples × samples. */
    private static final int MOST_SAMPLES = 10_000;

    /** The rows in which HTSeq and STAR sum the reads that belong to no feature. */
    private static final Pattern UNCOUNTED = Pattern.compile("__.*|N_(unmapped|multimapping|noFeature|ambiguous)");

    private final Procedure procedure;
    private final int permutations;
    private final RowStatistic statistic;
    private final boolean counts;
    private final Execution execution;

    private MatrixScreen(
            Procedure procedure, int permutations, RowStatistic statistic, boolean counts, Execution execution) {
        this.statistic = statistic;
        this.counts = counts;
        this.procedure = procedure;
        this.permutations = permutations;
        this.execution = execution;
    }

    /** With the Benjamini-Hochberg procedure at 0.05, and 10,000 relabellings. */
    public static MatrixScreen defaults() {
        return new MatrixScreen(Procedure.named("bh"), 10_000, RowStatistic.AUTO, false, Execution.defaults());
    }

    /** The multiple test of the t tests. Its level is also that of the bounds and the band. */
    public MatrixScreen withProcedure(Procedure procedure) {
        return new MatrixScreen(
                Objects.requireNonNull(procedure, "procedure"), permutations, statistic, counts, execution);
    }

    /** Takes all relabellings if there are at most so many, and else so many, of which the first is the true one. */
    public MatrixScreen withPermutations(int permutations) {
        return new MatrixScreen(
                procedure,
                Checks.count("The number of permutations", permutations, 1, MOST_RELABELLINGS),
                statistic,
                counts,
                execution);
    }

    /** The test of each feature. */
    public MatrixScreen withStatistic(RowStatistic statistic) {
        return new MatrixScreen(
                procedure, permutations, Objects.requireNonNull(statistic, "statistic"), counts, execution);
    }

    /** The values are counts of reads. It keeps the features with 10 counts in as many samples as the smallest group has, and tests log₂(count/depth + 8). */
    public MatrixScreen withCounts() {
        return new MatrixScreen(procedure, permutations, statistic, true, execution);
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public MatrixScreen withExecution(Execution execution) {
        return new MatrixScreen(
                procedure, permutations, statistic, counts, Objects.requireNonNull(execution, "execution"));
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
                List.of(),
                place -> finite(
                        Vectors.ofEach(rows, row -> row[place]),
                        (row, problem) -> new InvalidInputException(
                                "Row " + (row + 1) + ", sample \"" + samples.get(place) + "\": " + problem)));
    }

    /** One feature a row, and a column named after each sample. Other columns are not used. */
    public ScreenedFeatures screen(TableView matrix, SampleGroups groups) {
        Objects.requireNonNull(matrix, "matrix");
        return screen(groups, rowNames(matrix, groups.samples()), Inputs.caveats(matrix), place -> {
            String column = SampleColumns.require(groups.samples().get(place), matrix, groups.samples());
            return finite(matrix.numbers(column), (row, problem) -> matrix.refusal(row, column, problem));
        });
    }

    /** Features may go by numbers, so the first column names them unless it is a sample. */
    private static List<String> rowNames(TableView matrix, List<String> samples) {
        Set<String> used = samples.stream()
                .flatMap(sample -> SampleColumns.find(sample, matrix, samples).stream())
                .collect(Collectors.toSet());
        String first = Inputs.nameColumn(
                matrix,
                column -> !used.contains(column.name())
                        && (column.hasWords() || column.equals(matrix.columns().get(1))));
        return used.contains(first) ? List.of() : matrix.texts(first);
    }

    private double[] finite(double[] column, BiFunction<Integer, String, InvalidInputException> refusal) {
        if (Arrays.stream(column).allMatch(Double::isNaN)) {
            throw refusal.apply(0, "the sample has no value at all. Leave it out of the samples.");
        }
        for (int row = 0; row < column.length; row++) {
            if (Double.isInfinite(column[row])) {
                throw refusal.apply(
                        row,
                        "the value is infinite. If it is the logarithm of 0, add a small count before the logarithm.");
            }
            if (counts && column[row] < 0) {
                throw refusal.apply(row, "a count cannot be negative.");
            }
        }
        return column;
    }

    private ScreenedFeatures screen(
            SampleGroups groups, List<String> names, List<Caveat> ofInput, IntFunction<double[]> column) {
        Design design = groups.design();
        Checks.count("The number of samples", design.places().length, 1, MOST_SAMPLES);
        double[][] columns = Vectors.rows(design.places(), column);
        int rows = columns[0].length;
        List<Integer> totals = IntStream.range(0, counts ? names.size() : 0)
                .filter(row -> UNCOUNTED.matcher(names.get(row)).matches())
                .boxed()
                .toList();
        if (!totals.isEmpty()) {
            Arrays.setAll(columns, sample -> columns[sample].clone());
            totals.forEach(row -> Arrays.stream(columns).forEach(sample -> sample[row] = 0));
        }
        FeatureColumns features =
                new FeatureColumns(columns, counts ? OptionalInt.of(design.smallestGroup()) : OptionalInt.empty());
        double[] levels = features.levels();
        Chunks chunks = Chunks.on(execution);
        Labellings ofTwo = design.isTwoPlainGroups()
                ? new Labellings(
                        design.sizes().get(0), design.sizes().get(1), design.isPaired(), permutations, execution.seed())
                : null;
        boolean moderated = statistic == RowStatistic.AUTO
                ? ofTwo == null || counts || StudentTests.canBeInfinite(features.take(), ofTwo)
                : statistic == RowStatistic.MODERATED;
        RowTests tests = ofTwo != null && !moderated
                ? new StudentTests(features.take(), ofTwo, chunks)
                : new ModelTests(
                        features.take(),
                        design.model(),
                        new Directions(design.model(), ofTwo, permutations, execution.seed()),
                        moderated,
                        ofTwo == null || design.isPaired() ? 0 : design.sizes().get(0),
                        chunks);
        double[] pValues = tests.pValues();
        Adjustment adjustment = procedure.withExecution(execution).adjust(features.spread(pValues, rows));
        Relabelled relabelled = new Relabelled(tests, chunks);
        List<Caveat> caveats = new ArrayList<>(Inputs.joined(ofInput, groups.caveats(design)));
        if (!totals.isEmpty()) {
            caveats.add(Caveat.note(
                    CaveatKind.ROWS_LEFT_OUT,
                    "Left out the reads that belong to no feature: "
                            + Wording.names(totals.stream().map(names::get).toList()) + "."));
        }
        caveats.addAll(features.caveats());
        caveats.addAll(tests.caveats());
        Confounding.ofLevels(design, levels, tests.effects()).ifPresent(caveats::add);
        if (counts && (adjustment.rejections() > 0 || relabelled.globalPValue(pValues) <= procedure.alpha())) {
            caveats.addAll(DepthChecks.of(design, features.logDepths(), tests.effects()));
        }
        tooFew(tests.relabellings()).ifPresent(caveats::add);
        withoutResiduals(tests).ifPresent(caveats::add);
        // A moderated variance does not grow with an effect, so true effects show in the other labellings too.
        if (adjustment.rejections() > 0 && !(moderated && relabelled.globalPValue(pValues) <= procedure.alpha())) {
            notNormal(relabelled, tests.relabellings()).ifPresent(caveats::add);
        }
        return new ScreenedFeatures(
                new ScreenedFeatures.Setting(design, moderated, counts, names),
                tests,
                pValues,
                relabelled,
                values -> features.spread(values, rows),
                adjustment,
                caveats);
    }

    /** The other labellings are studies without an effect, so they show how often the p-values make a false discovery. */
    private Optional<Caveat> notNormal(Relabelled relabelled, Relabellings labellings) {
        double alpha = procedure.alpha();
        double share = relabelled.shareAtMost(alpha) - Math.max(labellings.leastPValue(), 1.0 / labellings.count());
        // The second bound is three standard errors, which matters only with few relabellings.
        return share > Math.max(2 * alpha, alpha + 3 * Math.sqrt(alpha / labellings.count()))
                ? Optional.of(
                        Caveat.doubt(
                                CaveatKind.NOT_NORMAL,
                                "Benjamini and Hochberg's test selects some feature in " + Wording.percent(share)
                                        + " of the relabellings, where " + Wording.percent(alpha)
                                        + " is due. So the p-values of single features, and what they reject, are too bold. Go by max-T and the bounds, which rest on the relabellings."))
                : Optional.empty();
    }

    private Optional<Caveat> tooFew(Relabellings labellings) {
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

    private static Optional<Caveat> withoutResiduals(RowTests tests) {
        long count = Vectors.count(tests.statistics(), Double::isInfinite);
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

package org.ordstat.stress.book;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.ColumnView;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.SeriesView;
import org.ordstat.spi.TableView;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.spi.columns.NamedMatrix;
import org.ordstat.spi.description.DataRows;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.describe.Factors;
import org.ordstat.stress.matrix.FactorNames;
import org.ordstat.stress.reverse.History;
import org.ordstat.stress.reverse.QuadraticLoss;
import org.ordstat.stress.skew.Portfolio;

/**
 * A book's positions as its owner lists them, by name or in order, and optionally their second derivatives. It is matched to the
 * factors of a series when a history is made. Immutable.
 */
public final class Holdings implements Qualified {
    /** Empty if the weights are in the factors' order. */
    private final List<String> names;

    /** Empty for equal weights. */
    private final List<Double> values;

    /** How many of the last names may be totals. */
    private final int summaries;

    private final @Nullable NamedMatrix gamma;
    private final List<Caveat> caveats;

    private Holdings(
            List<String> names, List<Double> values, int summaries, @Nullable NamedMatrix gamma, List<Caveat> caveats) {
        this.names = names;
        this.values = values;
        this.summaries = summaries;
        this.gamma = gamma;
        this.caveats = caveats;
    }

    /** The same share of every factor. */
    public static Holdings equal() {
        return of();
    }

    /** A weight for each factor, in their order. The loss is minus the sum of weight times move. */
    public static Holdings of(double... weights) {
        return new Holdings(List.of(), Arrays.stream(weights).boxed().toList(), 0, null, List.of());
    }

    /** A weight for each of these factors. The others are not held. */
    public static Holdings of(List<String> names, double[] weights) {
        Checks.count("The number of weights", weights.length, names.size(), names.size());
        return new Holdings(List.copyOf(names), Arrays.stream(weights).boxed().toList(), 0, null, List.of());
    }

    /** From a column of names beside one of weights, or from one row of weights under the names. A missing weight is refused. */
    public static Holdings read(TableView table) {
        List<? extends ColumnView> columns = table.columns();
        if (table.rowCount() == 1 && columns.stream().allMatch(ColumnView::isNumeric)) {
            return new Holdings(
                    columns.stream().map(ColumnView::name).toList(),
                    columns.stream().map(column -> weight(column, 0)).toList(),
                    0,
                    null,
                    Inputs.caveats(table));
        }
        ColumnView weights = Inputs.find(table, "weight")
                .or(() -> Inputs.find(table, "weights"))
                .orElseGet(() -> unnamedWeights(table));
        List<? extends ColumnView> others =
                columns.stream().filter(column -> !column.equals(weights)).toList();
        ColumnView labels = Stream.concat(others.stream().filter(ColumnView::hasWords), others.stream())
                .findFirst()
                .orElseThrow(
                        () -> new InvalidInputException(table.name() + " has no column of names beside its weights."));
        return new Holdings(
                Lists.of(table.rowCount(), row -> labels.text(row).strip()),
                Lists.of(table.rowCount(), row -> weight(weights, row)),
                table.summaryRows(),
                null,
                Inputs.caveats(table));
    }

    private static ColumnView unnamedWeights(TableView table) {
        if (table.columns().size() == 2
                && table.columns().get(0).isNumeric() == table.columns().get(1).isNumeric()) {
            return table.columns().get(1);
        }
        List<? extends ColumnView> numeric = table.dataColumns(List.of());
        if (numeric.size() > 1) {
            throw new InvalidInputException(table.name() + " has several columns of numbers: "
                    + Wording.columns(numeric) + ". Call the one with the holdings \"weight\".");
        }
        return numeric.get(0);
    }

    private static double weight(ColumnView column, int row) {
        double weight = column.numbers()[row];
        if (!Double.isFinite(weight)) {
            throw column.refusal(row, "a holding needs a finite weight.");
        }
        return weight;
    }

    /** With a square table of the value's second derivatives, by name or in the factors' order. The weights are then the first derivatives. */
    public Holdings withGamma(TableView matrix) {
        NamedMatrix read = NamedMatrix.of(matrix, "second derivatives");
        return new Holdings(names, values, summaries, read, Inputs.joined(caveats, read.caveats()));
    }

    /** The names that are listed, or nothing. */
    public List<String> names() {
        return names;
    }

    /** With its names spelt as this table of factors spells them, and without totals under the list. */
    public Holdings matchedTo(TableView table) {
        Holdings held = among(table::hasColumn);
        return new Holdings(
                held.names.stream()
                        .map(name ->
                                Inputs.find(table, name).map(ColumnView::name).orElse(name))
                        .toList(),
                held.values,
                0,
                gamma,
                held.caveats);
    }

    /** The names of the table's columns that are held, in its order. A name that it lacks is refused. */
    public List<String> columnsIn(TableView table) {
        Set<ColumnView> held = among(table::hasColumn).names.stream()
                .map(name -> Inputs.find(table, name)
                        .orElseThrow(() -> Sentence.refusal(
                                "{weights} names \"{}\", which is no column of {}. It has: {}.",
                                name,
                                table.name(),
                                table.columns().stream()
                                        .filter(ColumnView::isNumeric)
                                        .map(ColumnView::name)
                                        .collect(Collectors.joining(", ")))))
                .collect(Collectors.toCollection(HashSet::new));
        Stream.ofNullable(gamma)
                .flatMap(matrix -> matrix.names().stream())
                .forEach(name -> Inputs.find(table, name).ifPresent(held::add));
        return table.columns().stream()
                .filter(held::contains)
                .map(ColumnView::name)
                .toList();
    }

    /** The book's losses under these moves. It keeps the caveats of both, and refuses names or counts that do not match. */
    public History history(SeriesView moves) {
        Factors factors = new Factors(moves.names());
        Holdings held = among(factors);
        DataRows data = DataRows.of(moves).noting(held.caveats);
        if (gamma == null) {
            return History.of(data, held.weights(factors, data.tableName()));
        }
        boolean hedged = !values.isEmpty()
                && held.values.stream().allMatch(value -> value == 0)
                && (!names.isEmpty() || values.size() == 1 || values.size() == factors.size());
        return History.revalued(
                data,
                QuadraticLoss.of(
                        hedged
                                ? new double[factors.size()]
                                : held.weights(factors, data.tableName()).weights(),
                        ordered(gamma, factors)));
    }

    /** With only the names that are among these factors, such as those of a saved model, where the others are totals. */
    public Holdings matchedTo(List<String> factors) {
        return among(new Factors(factors));
    }

    /** The weights of these factors. */
    public Portfolio portfolio(List<String> factors) {
        Factors named = new Factors(factors);
        return among(named).weights(named, "the model");
    }

    private Holdings among(Factors factors) {
        return among(name -> FactorNames.has(factors.names(), name));
    }

    /** A factor may be called Total too, so only a summary that is none is left out. */
    private Holdings among(Predicate<String> isFactor) {
        int kept = names.size();
        while (kept > names.size() - summaries && !isFactor.test(names.get(kept - 1))) {
            kept--;
        }
        return kept == names.size()
                ? this
                : new Holdings(
                        names.subList(0, kept),
                        values.subList(0, kept),
                        0,
                        gamma,
                        Inputs.joined(
                                caveats,
                                List.of(Caveat.note(
                                        CaveatKind.ROWS_LEFT_OUT,
                                        "Left out the weights from \"" + names.get(kept)
                                                + "\" on, as totals under the table."))));
    }

    private Portfolio weights(Factors factors, String source) {
        if (values.isEmpty()) {
            return Portfolio.equal(factors.size());
        }
        if (names.isEmpty()) {
            return Portfolio.of(factors.values("weights", Vectors.ofEach(values, value -> value), source));
        }
        Map<String, Double> byName = new LinkedHashMap<>();
        for (int k = 0; k < names.size(); k++) {
            if (byName.put(names.get(k), values.get(k)) != null) {
                throw Sentence.refusal("{weights} names {} twice.", names.get(k));
            }
        }
        return Portfolio.ofNamed(byName, factors.names());
    }

    private static double[][] ordered(NamedMatrix gamma, Factors factors) {
        double[][] rows = gamma.rows();
        List<String> names = gamma.names();
        if (rows.length != factors.size() || names.size() != factors.size()) {
            throw Sentence.refusal(
                    "{gamma} has {} and {}, but the second derivatives must have one of each for the {}: {}.",
                    Wording.count(rows.length, "row"),
                    Wording.count(names.size(), "column"),
                    Wording.count(factors.size(), "factor"),
                    String.join(", ", factors.names()));
        }
        if (names.stream().noneMatch(name -> FactorNames.has(factors.names(), name))) {
            return rows;
        }
        int[] places =
                names.stream().mapToInt(name -> factors.index("gamma", name)).toArray();
        if (IntStream.of(places).distinct().count() < places.length) {
            throw Sentence.refusal("{gamma} names a factor twice: {}.", String.join(", ", names));
        }
        double[][] ordered = new double[rows.length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows.length; j++) {
                ordered[places[i]][places[j]] = rows[i][j];
            }
        }
        return ordered;
    }

    @Override
    public List<Assumption> assumes() {
        return List.of();
    }

    @Override
    public List<Caveat> caveats() {
        return caveats;
    }

    @Override
    public String toString() {
        return Summary.of(this).with("names", names).with("weights", values).toString();
    }

    /** The amounts as they were given, in the order of the {@link #names} if there are any. */
    public List<Double> values() {
        return values;
    }
}

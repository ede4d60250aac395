package org.ordstat.stress.reverse;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.SeriesView;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.spi.description.DataRows;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.skew.Portfolio;

/** Past moves of the factors, one period a row, with the loss of each. */
public final class History {
    /** A loss that is off by more than this share of itself is worth a doubt. */
    static final double TOLERATED_MISS = 0.05;

    private static final Pattern SAYS_PROFIT = Pattern.compile("profit|gain|income|return|\\bp\\W?n?l\\b");

    final double[][] rows;
    final double[] losses;
    final boolean daily;
    private final boolean logReturns;
    private final @Nullable Portfolio portfolio;

    final @Nullable ToDoubleFunction<double[]> revaluation;

    private final DataRows series;

    private History(
            double[][] own,
            double[] losses,
            @Nullable Portfolio portfolio,
            @Nullable ToDoubleFunction<double[]> revaluation) {
        this(
                own,
                losses,
                portfolio,
                revaluation,
                false,
                false,
                DataRows.numbered(own.length, own[0].length, factor -> Rows.column(own, factor)));
    }

    private History(
            double[][] rows,
            double[] losses,
            @Nullable Portfolio portfolio,
            @Nullable ToDoubleFunction<double[]> revaluation,
            boolean daily,
            boolean logReturns,
            DataRows series) {
        this.series = series;
        this.revaluation = revaluation;
        this.rows = rows;
        this.losses = losses;
        this.portfolio = portfolio;
        this.daily = daily;
        this.logReturns = logReturns;
    }

    /**
     * From the factors' moves, one period a row and the oldest first. The loss is minus the sum of weight times move. Rows
     * of unequal length, or a value that is not finite, are refused.
     */
    public static History of(double[][] rows, Portfolio portfolio) {
        return new History(
                Rows.copy(Rows.checked(rows)),
                Checks.allFinite("the losses", Vectors.ofEach(rows, portfolio::loss)),
                portfolio,
                null);
    }

    /** With losses that were computed elsewhere, and need not be linear in the factors. */
    public static History of(double[][] rows, double[] losses) {
        if (Rows.checked(rows).length != losses.length) {
            throw new InvalidInputException("There are " + rows.length + " rows, but " + losses.length + " losses.");
        }
        return new History(
                Rows.copy(rows), Checks.allFinite("the losses", losses).clone(), null, null);
    }

    /**
     * With the loss as any function of the move, such as a {@link QuadraticLoss} or a pricing library's full revaluation.
     * It may be called from several threads at once.
     */
    public static History revalued(double[][] rows, ToDoubleFunction<double[]> loss) {
        Objects.requireNonNull(loss, "loss");
        double[][] own = Rows.copy(Rows.checked(rows));
        return new History(own, Checks.allFinite("the losses", Vectors.ofEach(Rows.copy(own), loss)), null, loss);
    }

    /** What is assumed of the loss of a move that is not among the rows. */
    public List<Assumption> assumes() {
        return portfolio != null
                ? List.of(Assumption.LINEAR_LOSS)
                : revaluation instanceof QuadraticLoss ? List.of(Assumption.QUADRATIC_LOSS) : List.of();
    }

    /** Empty if only the rows' own losses are known. */
    Optional<ToDoubleFunction<double[]>> lossFunction() {
        Portfolio held = portfolio;
        return held == null ? Optional.ofNullable(revaluation) : Optional.of(held::loss);
    }

    /** Says that a period is a day or less. Such returns cluster as a rule, so a weaker sign of it raises a doubt. */
    public History withDailyPeriods() {
        return new History(rows, losses, portfolio, revaluation, true, logReturns, series);
    }

    /** Says that the moves are log returns, whose weighted sum is only near the loss. A doubt says where it is not. */
    public History withLogReturns() {
        return new History(rows, losses, portfolio, revaluation, daily, true, series);
    }

    /** Holds the mean loss of some moves against what the holdings would really lose. */
    List<Caveat> logReturnCaveats(double[]... moves) {
        Portfolio held = portfolio;
        if (!logReturns || held == null) {
            return List.of();
        }
        double stated = Arrays.stream(moves).mapToDouble(held::loss).average().orElseThrow();
        double real = Arrays.stream(moves)
                .mapToDouble(move -> held.loss(Vectors.map(move, Math::expm1)))
                .average()
                .orElseThrow();
        return Math.abs(stated - real) <= TOLERATED_MISS * Math.abs(real)
                ? List.of()
                : List.of(Caveat.doubt(
                                CaveatKind.LOG_RETURNS,
                                String.format(
                                        Locale.ROOT,
                                        "Log returns do not add up to a loss: where their weighted sum loses %.3g, the holdings lose %.3g. Take simple returns.",
                                        stated,
                                        real))
                        .withRemedy(Remedy.of("returns", "simple")));
    }

    /** A copy of the moves, one period a row. */
    public double[][] rows() {
        return Rows.copy(rows);
    }

    /** The loss of each period. A gain is negative. */
    public double[] losses() {
        return losses.clone();
    }

    /** The weights, if the loss is linear in the moves and they are known. */
    public Optional<Portfolio> portfolio() {
        return Optional.ofNullable(portfolio);
    }

    /** R's type 7. A quantile that falls on an observation is exactly that observation. */
    public double lossQuantile(double probability) {
        return Vectors.quantile(losses, Checks.probability("The quantile", probability));
    }

    /** The rows that lose at least {@code loss}. There may be none. */
    public double[][] tail(double loss) {
        Checks.finite("The loss", loss);
        return IntStream.range(0, rows.length)
                .filter(i -> losses[i] >= loss)
                .mapToObj(i -> rows[i].clone())
                .toArray(double[][]::new);
    }

    double[][] tailOfAtLeast(int least, double loss) {
        double[][] tail = tail(loss);
        if (tail.length < least) {
            throw new InvalidInputException("A loss of " + loss + " or more is observed in " + tail.length
                    + " of the rows, but this needs at least " + least + ". The largest loss is " + lossQuantile(1)
                    + ".");
        }
        return tail;
    }

    Portfolio portfolioFor(String purpose) {
        return portfolio()
                .orElseThrow(() ->
                        new InvalidInputException(purpose + " needs the portfolio's weights, and cannot work from "
                                + (revaluation == null ? "a column of losses." : "a loss that is not linear.")));
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("rows", rows.length)
                .with("factors", rows[0].length)
                .with("portfolio", portfolio)
                .toString();
    }

    /** As {@link #of(double[][], Portfolio)}. The history and its results keep the series' caveats, names and dates. */
    public static History of(SeriesView moves, Portfolio portfolio) {
        return of(moves.rows(), portfolio).from(moves);
    }

    /** As {@link #of(double[][], double[])}, keeping what the series knows. A period whose loss is NaN is left out. */
    public static History of(SeriesView moves, double[] losses) {
        Checks.count("The number of losses", losses.length, moves.size(), moves.size());
        int[] kept = Indices.where(losses.length, period -> !Double.isNaN(losses[period]));
        DataRows known = DataRows.of(moves)
                .keeping(
                        kept,
                        kept.length == losses.length
                                ? List.of()
                                : List.of(Caveat.note(
                                        CaveatKind.MISSING_VALUES,
                                        "Left out " + Wording.count(losses.length - kept.length, "row")
                                                + " with a missing loss.")));
        return of(known.rows(), Vectors.pick(losses, kept)).from(known);
    }

    /** As {@link #revalued(double[][], ToDoubleFunction)}, keeping what the series knows. */
    public static History revalued(SeriesView moves, ToDoubleFunction<double[]> loss) {
        return revalued(moves.rows(), loss).from(moves);
    }

    /** From a series of one column. It holds losses if its name says loss and not profit, and else profits. A note says which. */
    public static History of(SeriesView column) {
        String name = column.names().get(0).toLowerCase(Locale.ROOT);
        boolean losses = name.contains("loss")
                && !SAYS_PROFIT.matcher(name).find()
                && !column.holdsSimpleReturns()
                && !column.holdsLogReturns();
        DataRows noted = DataRows.of(column)
                .noting(
                        column.holdsSimpleReturns() || column.holdsLogReturns()
                                ? List.of()
                                : List.of(
                                        losses
                                                ? Caveat.note(
                                                                CaveatKind.INPUT_GUESSED,
                                                                "By its name, the column "
                                                                        + column.names()
                                                                                .get(0)
                                                                        + " was read as losses, so a gain is negative. If it holds profits, give it the weight 1.")
                                                        .withRemedy(Remedy.of("weights", "1"))
                                                : Caveat.note(
                                                                CaveatKind.INPUT_GUESSED,
                                                                "The column "
                                                                        + column.names()
                                                                                .get(0)
                                                                        + " was read as profits, so a loss is negative. If it holds losses, say so.")
                                                        .withRemedy(Remedy.of(
                                                                "loss-column",
                                                                column.names().get(0)))));
        return losses ? ofLosses(noted) : of(noted, Portfolio.of(1));
    }

    /** From a series of one column, which holds the losses. The profit is then the only factor. */
    public static History ofLosses(SeriesView losses) {
        return of(
                DataRows.of(losses)
                        .showing("-" + losses.names().get(0), Vectors.map(Inputs.onlyColumn(losses), loss -> -loss)),
                Portfolio.of(1));
    }

    /** A series that rests on a model has been filtered by it, which takes the clusters out of daily returns. */
    private History from(SeriesView moves) {
        return new History(
                rows,
                losses,
                portfolio,
                revaluation,
                moves.isDaily() && !moves.assumes().contains(Assumption.STATED_MODEL),
                moves.holdsLogReturns(),
                DataRows.of(moves));
    }

    /** The moves with their names, dates and caveats. Plain rows are numbered from 1, and their factors are x1, x2 and so on. */
    public SeriesView series() {
        return series;
    }
}

package org.ordstat.stress.reverse;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.skew.Portfolio;

/** Past moves of the factors, one period a row, with the loss of each. */
public final class History {
    /** A loss that is off by more than this share of itself is worth a doubt. */
    static final double TOLERATED_MISS = 0.05;

    final double[][] rows;
    final double[] losses;
    final boolean daily;
    private final boolean logReturns;
    private final @Nullable Portfolio portfolio;

    final @Nullable ToDoubleFunction<double[]> revaluation;

    private History(double[][] rows, double[] losses, @Nullable Portfolio portfolio) {
        this(Rows.copy(rows), losses, portfolio, null, false, false);
    }

    private History(
            double[][] rows,
            double[] losses,
            @Nullable Portfolio portfolio,
            @Nullable ToDoubleFunction<double[]> revaluation,
            boolean daily,
            boolean logReturns) {
        this.revaluation = revaluation;
        this.rows = rows;
        this.losses = losses;
        this.portfolio = portfolio;
        this.daily = daily;
        this.logReturns = logReturns;
    }

    public static History of(double[][] rows, Portfolio portfolio) {
        return new History(
                rows,
                Checks.allFinite(
                        "the losses",
                        Arrays.stream(Rows.checked(rows))
                                .mapToDouble(portfolio::loss)
                                .toArray()),
                portfolio);
    }

    /** With losses that were computed elsewhere, and need not be linear in the factors. */
    public static History of(double[][] rows, double[] losses) {
        if (Rows.checked(rows).length != losses.length) {
            throw new InvalidInputException("There are " + rows.length + " rows, but " + losses.length + " losses.");
        }
        return new History(rows, Checks.allFinite("the losses", losses).clone(), null);
    }

    /**
     * With the loss as any function of the move, such as a {@link QuadraticLoss} or a pricing library's full revaluation.
     * It may be called from several threads at once.
     */
    public static History revalued(double[][] rows, ToDoubleFunction<double[]> loss) {
        Objects.requireNonNull(loss, "loss");
        double[][] own = Rows.copy(Rows.checked(rows));
        return new History(
                own,
                Checks.allFinite(
                        "the losses",
                        Arrays.stream(Rows.copy(own)).mapToDouble(loss).toArray()),
                null,
                loss,
                false,
                false);
    }

    /** Empty if only the rows' own losses are known. */
    Optional<ToDoubleFunction<double[]>> lossFunction() {
        Portfolio held = portfolio;
        return held == null ? Optional.ofNullable(revaluation) : Optional.of(held::loss);
    }

    /** Says that a period is a day or less. Such returns cluster as a rule, so a weaker sign of it raises a doubt. */
    public History withDailyPeriods() {
        return new History(rows, losses, portfolio, revaluation, true, logReturns);
    }

    /** Says that the moves are log returns, whose weighted sum is only near the loss. A doubt says where it is not. */
    public History withLogReturns() {
        return new History(rows, losses, portfolio, revaluation, daily, true);
    }

    /** Holds the mean loss of some moves against what the holdings would really lose. */
    List<Caveat> logReturnCaveats(double[]... moves) {
        Portfolio held = portfolio;
        if (!logReturns || held == null) {
            return List.of();
        }
        double stated = Arrays.stream(moves).mapToDouble(held::loss).average().orElseThrow();
        double real = Arrays.stream(moves)
                .mapToDouble(
                        move -> held.loss(Arrays.stream(move).map(Math::expm1).toArray()))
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

    public double[][] rows() {
        return Rows.copy(rows);
    }

    public double[] losses() {
        return losses.clone();
    }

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
}

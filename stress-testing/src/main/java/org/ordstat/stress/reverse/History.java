package org.ordstat.stress.reverse;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.matrix.Vectors;
import org.ordstat.stress.skew.Portfolio;

/** Past moves of the factors, one period a row, with the loss of each. */
public final class History {
    final double[][] rows;
    final double[] losses;
    private final @Nullable Portfolio portfolio;

    private History(double[][] rows, double[] losses, @Nullable Portfolio portfolio) {
        this.rows = Rows.copy(rows);
        this.losses = losses;
        this.portfolio = portfolio;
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
                .orElseThrow(() -> new InvalidInputException(
                        purpose + " needs the portfolio's weights, and cannot work from a column of losses."));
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

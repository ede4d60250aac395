package org.ordstat.stress.reverse;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.RowOrder;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.stress.matrix.Root;
import org.ordstat.stress.matrix.Rows;

/**
 * A quadratic form that least squares fitted to a column of losses.
 *
 * @param explained the share of the losses' variance that it explains
 * @param tailRows the number of worst rows on which it is judged: those that lose the level, but at least ten
 * @param tailError the root mean square of its errors in those rows, over that of their losses
 */
public record LossSurface(QuadraticLoss form, double explained, int tailRows, double tailError) {
    private static final int LEAST_TAIL = 10;
    private static final int MOST_FACTORS = 60;
    private static final int ROWS_FOR_A_TERM = 2;

    static LossSurface of(History history, double level) {
        QuadraticLoss form = fit(history.rows, history.losses, new Whitening(history.rows));
        int n = history.rows.length;
        double[] errors = Vectors.plus(history.losses, -1, Vectors.ofEach(history.rows, form));
        int count = Math.min(n, Math.max(LEAST_TAIL, history.tail(level).length));
        int[] tail = Arrays.copyOfRange(RowOrder.of(history.losses), n - count, n);
        double miss = Vectors.norm(Vectors.pick(errors, tail));
        double variance = Vectors.variance(history.losses);
        return new LossSurface(
                form,
                variance > 0 ? 1 - Vectors.variance(errors) / variance : 1,
                count,
                miss == 0 ? 0 : miss / Vectors.norm(Vectors.at(tail, t -> history.losses[t])));
    }

    /** In whitened coordinates the terms are nearly orthogonal, so the normal equations lose few digits. */
    static QuadraticLoss fit(double[][] rows, double[] losses, Whitening whitening) {
        int size = Checks.count("The number of factors of a surface", whitening.axes.length, 1, MOST_FACTORS);
        int count = (size + 1) * (size + 2) / 2;
        if (rows.length < ROWS_FOR_A_TERM * count) {
            throw new InvalidInputException("A quadratic surface in " + size + " factors has " + count
                    + " terms, and needs " + ROWS_FOR_A_TERM * count + " rows, but there are " + rows.length
                    + ". Take fewer factors, or give the second derivatives.");
        }
        // With a last coordinate of 1, the products of all pairs are the terms.
        double[][] coordinates =
                Arrays.copyOf(Rows.transposed(Vectors.mapRows(rows, whitening::coordinates)), size + 1);
        coordinates[size] = Vectors.minus(new double[rows.length], -1);
        double[][] terms = new double[count][rows.length];
        double[][] products = new double[count][count];
        for (int i = 0, k = 0; i <= size; i++) {
            for (int j = 0; j <= i; j++, k++) {
                Vectors.multiply(coordinates[i], coordinates[j], terms[k]);
                Dots.dots(terms[k], terms, k + 1, products[k]);
            }
        }
        for (int k = 0; k < count; k++) {
            for (int other = 0; other < k; other++) {
                products[other][k] = products[k][other];
            }
        }
        Root root = Root.of(products)
                .orElseThrow(
                        () -> new InvalidInputException(
                                "The rows do not determine a quadratic surface, as when a factor takes only two values, or two never move in one row."));
        double[] fitted = root.transposeSolve(root.solve(Rows.times(terms, Vectors.times(-1, losses))));
        double[][] second = new double[size][size];
        for (int i = 0, k = 0; i < size; i++) {
            for (int j = 0; j <= i; j++, k++) {
                second[i][j] += fitted[k];
                second[j][i] += fitted[k];
            }
        }
        double[][] forms = Rows.transposed(whitening.forms);
        double[][] gamma = Vectors.mapRows(forms, form -> Rows.times(forms, Rows.times(second, form)));
        double[] atMean = Rows.times(forms, Arrays.copyOfRange(fitted, count - size - 1, count - 1));
        double[] weights = Vectors.plus(atMean, -1, Rows.times(gamma, whitening.mean));
        return new QuadraticLoss(
                fitted[count - 1] - 0.5 * Dots.dot(Vectors.plus(atMean, 1, weights), whitening.mean), weights, gamma);
    }

    List<Caveat> caveats() {
        return tailError <= 2 * History.TOLERATED_MISS
                ? List.of()
                : List.of(Caveat.doubt(
                        CaveatKind.POOR_TAIL_FIT,
                        String.format(
                                Locale.ROOT,
                                "The surface misses the %,d worst losses by %.0f%%, so a scenario that makes its loss on the surface may not make it in the book. Revalue it.",
                                tailRows,
                                100 * tailError)));
    }
}

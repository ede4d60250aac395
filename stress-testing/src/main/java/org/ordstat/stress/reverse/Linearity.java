package org.ordstat.stress.reverse;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.RowOrder;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.matrix.Span;

/** Checks that losses which were computed elsewhere are linear in the factors, but for noise. */
final class Linearity {
    /** The share of the loss's variance that squares and products of the factors must explain to matter. */
    private static final double MATERIAL = 0.02;

    private static final double SIGNIFICANT = 0.002;

    /** So much of what the linear fit leaves is no accident, in however few rows. */
    private static final double NEARLY_ALL = 0.95;

    private static final int ROWS_FOR_A_TERM = 8;
    private static final int MOST_TERMS = 120;

    /** A longer history is judged by an even spread of its rows. */
    private static final int MOST_ROWS = 50_000;

    /** A fit that makes less of the worst losses than it misses does not describe them. */
    private static final double LEAST_MADE = 0.5;

    private static final int LEAST_TAIL = 5;

    private Linearity() {}

    static List<Caveat> caveats(History history, double level) {
        if (history.portfolio().isPresent()) {
            return List.of();
        }
        int stride = 1 + (history.rows.length - 1) / MOST_ROWS;
        int[] kept = Indices.where(history.rows.length, t -> t % stride == 0);
        double[][] columns = Rows.centredColumns(Vectors.rows(kept, t -> history.rows[t]));
        double[] losses = Vectors.centred(Vectors.at(kept, t -> history.losses[t]));
        Span linear = new Span(columns);
        int room = Math.min(MOST_TERMS, (kept.length - linear.rank()) / ROWS_FOR_A_TERM);
        double[] residuals = without(linear, losses);
        return (room < 1 || linear.rank() == 0
                        ? Optional.<String>empty()
                        : bend(columns, linear, losses, residuals, room))
                        .or(() -> missedTail(losses, residuals, level - Vectors.mean(history.losses)))
                        .map(
                                found -> Caveat.doubt(
                                        CaveatKind.NONLINEAR_LOSS,
                                        found
                                                + " A scenario is then a mean of different ways to lose, and may lose far less than the level."))
                        .stream()
                        .toList();
    }

    /** Holds the linear fit against the rows that lose as much, or against the worst few. */
    private static Optional<String> missedTail(double[] losses, double[] residuals, double level) {
        double least = Math.min(level, Vectors.sorted(losses)[Math.max(0, losses.length - LEAST_TAIL)]);
        int[] tail = Indices.where(losses.length, t -> losses[t] >= least);
        double made = 1 - Dots.sum(Vectors.pick(residuals, tail)) / Dots.sum(Vectors.pick(losses, tail));
        // Mere noise leaves the fit right in the rows that it expects to lose most.
        int[] expected = Arrays.copyOf(RowOrder.of(Vectors.plus(residuals, -1, losses)), tail.length);
        double foreseen = 1 - Dots.sum(Vectors.pick(residuals, expected)) / Dots.sum(Vectors.pick(losses, expected));
        return least > 0 && made < LEAST_MADE && foreseen < LEAST_MADE
                ? Optional.of("In the rows that lose most, a loss that is linear in the factors accounts for only "
                        + Wording.percent(Math.max(0, made)) + " of what was lost.")
                : Optional.empty();
    }

    private static Optional<String> bend(
            double[][] columns, Span linear, double[] losses, double[] residuals, int room) {
        double[][] terms = terms(columns, Vectors.plus(losses, -1, residuals), room)
                .map(term -> without(linear, term))
                .toArray(double[][]::new);
        double left = Dots.dot(residuals, residuals);
        double bent = left - Math.pow(Vectors.norm(without(new Span(terms), residuals)), 2);
        double share = bent / Dots.dot(losses, losses);
        return share > MATERIAL && (bent > NEARLY_ALL * left || pValue(terms, residuals) < SIGNIFICANT)
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "The loss is not linear in the factors: their squares and products explain %.0f%% of its variance.",
                        100 * share))
                : Optional.empty();
    }

    /** The factors' squares and then their products, as room allows; and the square of the linear fit, which sees a kink. */
    private static Stream<double[]> terms(double[][] columns, double[] fitted, int room) {
        Stream<double[]> products = IntStream.range(0, columns.length)
                .boxed()
                .flatMap(lag -> IntStream.range(lag, columns.length).mapToObj(j -> new int[] {j - lag, j}))
                .limit(room)
                .map(pair -> Vectors.product(columns[pair[0]], columns[pair[1]]));
        return Stream.concat(products, Stream.of(Vectors.product(fitted, fitted)));
    }

    /** Wooldridge's score test, which holds where the noise grows with the moves. */
    private static double pValue(double[][] terms, double[] residuals) {
        Span scores = new Span(Vectors.mapRows(terms, term -> Vectors.product(term, residuals)));
        double square = Math.pow(Vectors.norm(scores.whiten(scores.mean())), 2);
        return scores.rank() == 0
                ? 1
                : ChiSquaredDistribution.of(scores.rank())
                        .survivalProbability(residuals.length * square / (1 + square));
    }

    /** The residuals of a regression on the span's variables, with an intercept. */
    private static double[] without(Span span, double[] values) {
        double[] rest = Vectors.centred(values);
        for (double[] axis : span.coordinates()) {
            Vectors.addTo(rest, -Dots.dot(axis, rest) / Dots.dot(axis, axis), axis);
        }
        return rest;
    }
}

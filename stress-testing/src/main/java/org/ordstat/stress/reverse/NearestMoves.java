package org.ordstat.stress.reverse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.RowOrder;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.nearest.Quadric;
import org.ordstat.stress.nearest.RaySearch;

/** The moves that lose a level and are nearest to the rows' mean, which under any elliptical law are the most likely. */
final class NearestMoves {
    /** A search starts from so many of the worst rows, and along each axis if there are no more of those. */
    private static final int STARTS = 40;

    /** Ends of searches that differ by less than this share of their distance are one. */
    private static final double SAME = 0.05;

    /** Moves up to so many times as far as the nearest are reported. */
    private static final double REPORTED = 2;

    private final Whitening whitening;
    private final ToDoubleFunction<double[]> loss;
    private final double level;
    private final @Nullable Quadric quadric;
    private final double atMean;

    NearestMoves(Whitening whitening, ToDoubleFunction<double[]> loss, double level) {
        this.whitening = whitening;
        this.loss = loss;
        this.level = level;
        atMean = Checks.finite("The loss of the mean move", loss.applyAsDouble(whitening.mean.clone()));
        quadric = atMean < level && loss instanceof QuadraticLoss form
                ? new Quadric(
                        Rows.times(whitening.axes, form.slopes(whitening.mean)),
                        form.curvatures(whitening.axes),
                        level - atMean)
                : null;
    }

    /** False if the mean already loses enough. */
    boolean isBinding() {
        return atMean < level;
    }

    boolean isRing() {
        return quadric != null && quadric.isRing();
    }

    /** The nearest first. A loss that no move makes is refused. */
    List<RevaluedScenario> all(History history) {
        int[] order = RowOrder.of(Vectors.times(-1, history.losses));
        int size = whitening.axes.length;
        List<RevaluedScenario> found = from(Stream.concat(
                        IntStream.of(order).limit(STARTS).mapToObj(t -> history.rows[t]),
                        IntStream.range(0, 2 * size <= STARTS ? 2 * size : 0)
                                .mapToObj(
                                        k -> Vectors.plus(whitening.mean, k < size ? 1 : -1, whitening.axes[k % size])))
                .toList());
        if (found.isEmpty()) {
            throw new InvalidInputException(
                    quadric != null
                            ? String.format(
                                    Locale.ROOT,
                                    "No move loses %s: this book loses at most %.6g.",
                                    level,
                                    atMean + quadric.greatest())
                            : String.format(
                                    Locale.ROOT,
                                    "The search found no move that loses %s, up to a distance of %.0f. The largest loss of a row is %.6g.",
                                    level,
                                    RaySearch.FARTHEST,
                                    history.losses[order[0]]));
        }
        return found.stream()
                .filter(scenario ->
                        scenario.mahalanobis() <= REPORTED * found.get(0).mahalanobis())
                .toList();
    }

    /** The local minimum that lies next to a move; empty if no move loses the level. */
    Optional<double[]> nextTo(double[] move) {
        return from(List.of(move)).stream()
                .min(Comparator.comparingDouble(scenario -> apart(scenario.move(), move)))
                .map(RevaluedScenario::move);
    }

    private List<RevaluedScenario> from(List<double[]> starts) {
        if (!isBinding()) {
            return List.of(new RevaluedScenario(whitening.mean, 0, atMean));
        }
        RaySearch search = new RaySearch(u -> loss.applyAsDouble(whitening.move(u)) - level);
        Stream<double[]> minima = quadric != null
                ? quadric.minima().stream()
                : starts.stream()
                        .map(whitening::coordinates)
                        .flatMap(start -> search.entry(start).stream())
                        .map(search::descend);
        List<RevaluedScenario> distinct = new ArrayList<>();
        for (RevaluedScenario next : minima.flatMap(u -> revalued(u).stream())
                .sorted(Comparator.comparingDouble(RevaluedScenario::mahalanobis))
                .toList()) {
            if (distinct.stream().allMatch(known -> apart(known.move(), next.move()) > SAME * known.mahalanobis())) {
                distinct.add(next);
            }
        }
        return distinct;
    }

    private double apart(double[] a, double[] b) {
        return Vectors.norm(Rows.times(whitening.forms, Vectors.plus(a, -1, b)));
    }

    /** Goes outwards by as much as rounding has left the loss short. */
    private Optional<RevaluedScenario> revalued(double[] coordinates) {
        for (double nudge = 0; nudge < 1e-3; nudge = Math.max(1e-15, 4 * nudge)) {
            double[] move = whitening.move(Vectors.times(1 + nudge, coordinates));
            double lost = loss.applyAsDouble(move.clone());
            if (lost >= level) {
                return Optional.of(new RevaluedScenario(move, (1 + nudge) * Vectors.norm(coordinates), lost));
            }
        }
        return Optional.empty();
    }
}

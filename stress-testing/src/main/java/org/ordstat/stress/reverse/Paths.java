package org.ordstat.stress.reverse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.OverlappingSums;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.FittedVolatility;
import org.ordstat.spi.Remedy;
import org.ordstat.stress.matrix.Rows;

/**
 * What a sequence of past rows would bring if it came next: the factors' summed move, and its loss.
 *
 * @param sums for each factor, and then for the gain: its sum over some rows
 */
record Paths(History history, List<ToDoubleFunction<int[]>> sums, boolean lossIsSummed, List<Caveat> caveats) {

    static Paths ofRows(History history) {
        List<Caveat> caveats = new ArrayList<>(OverlappingSums.caveats(history.losses));
        if (caveats.isEmpty() && Periods.areDependent(history)) {
            caveats.add(Caveat.doubt(
                            CaveatKind.DEPENDENT_PERIODS,
                            "The periods are not independent, but are drawn as if they were, so a run of bad ones is too rare. Filter the history.")
                    .withRemedy(Remedy.of("filter", "gjr")));
        }
        List<ToDoubleFunction<int[]>> sums =
                series(history, true).stream().map(Paths::plainSum).toList();
        return new Paths(history, sums, history.revaluation == null, caveats);
    }

    private static ToDoubleFunction<int[]> plainSum(double[] values) {
        return rows -> Dots.sum(Vectors.pick(values, rows), 0, rows.length);
    }

    /** A column of losses is filtered as a series of its own. */
    static Paths ofResiduals(History history, Function<double[], FittedVolatility> model, Execution execution) {
        boolean ownSeries = history.lossFunction().isEmpty();
        List<double[]> series = series(history, ownSeries);
        List<Optional<FittedVolatility>> fits = Chunks.on(execution)
                .map(
                        "Volatility fits",
                        series.size(),
                        j -> Vectors.variance(series.get(j)) > 0
                                ? Optional.of(model.apply(series.get(j)))
                                : Optional.<FittedVolatility>empty());
        List<Caveat> caveats = new ArrayList<>();
        List<ToDoubleFunction<int[]>> sums = new ArrayList<>();
        for (int j = 0; j < fits.size(); j++) {
            String subject = "In the filter of " + (j < history.rows[0].length ? "factor " + (j + 1) : "the losses");
            fits.get(j).ifPresent(fit -> fit.volatilityCaveats().forEach(caveat -> caveats.add(caveat.about(subject))));
            sums.add(fits.get(j).map(Paths::filteredSum).orElse(plainSum(series.get(j))));
        }
        return new Paths(history, sums, ownSeries, caveats);
    }

    private static ToDoubleFunction<int[]> filteredSum(FittedVolatility fit) {
        double[] residuals = fit.residuals();
        return rows -> Dots.sum(fit.continued(Vectors.pick(residuals, rows)), 0, rows.length);
    }

    private static List<double[]> series(History history, boolean withGains) {
        List<double[]> series = new ArrayList<>(Arrays.asList(Rows.transposed(history.rows)));
        if (withGains) {
            series.add(Vectors.times(-1, history.losses));
        }
        return series;
    }

    int size() {
        return history.rows.length;
    }

    double[] move(int[] rows) {
        return Vectors.of(history.rows[0].length, j -> sums.get(j).applyAsDouble(rows));
    }

    double loss(int[] rows) {
        return lossIsSummed
                ? -sums.get(sums.size() - 1).applyAsDouble(rows)
                : history.lossFunction().orElseThrow().applyAsDouble(move(rows));
    }
}

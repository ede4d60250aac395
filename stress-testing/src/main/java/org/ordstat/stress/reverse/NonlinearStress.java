package org.ordstat.stress.reverse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/** Reverse stress for a loss that need not be linear, with regions from a bootstrap of the rows. */
final class NonlinearStress {
    private final History history;
    private final double level;
    private final BookTail book;
    private final Periods periods;
    private final Execution execution;

    /** Empty if a surface must be fitted. */
    private final Optional<ToDoubleFunction<double[]>> given;

    NonlinearStress(BookTail book, Dependence dependence, Execution execution) {
        this.book = book;
        history = book.history;
        level = book.level;
        periods = new Periods(history, dependence, () -> history.rows);
        this.execution = execution;
        int size = history.rows[0].length;
        given = history.portfolio()
                .<ToDoubleFunction<double[]>>map(held -> QuadraticLoss.of(held.weights(), new double[size][size]))
                .or(history::lossFunction);
    }

    StressEstimate estimate(int replicates, List<Caveat> ofLevel) {
        Optional<LossSurface> surface =
                given.isPresent() ? Optional.empty() : Optional.of(LossSurface.of(history, level));
        Whitening whitening = new Whitening(history.rows);
        NearestMoves moves = new NearestMoves(
                whitening, given.orElseGet(() -> surface.orElseThrow().form()), level);
        List<RevaluedScenario> scenarios = moves.all(history);
        List<Caveat> caveats = new ArrayList<>(moves.isBinding() ? ofLevel : List.of(ReverseStressTest.NOT_BINDING));
        surface.ifPresent(fitted -> caveats.addAll(fitted.caveats()));
        if (moves.isRing()) {
            caveats.add(Caveat.note(
                    CaveatKind.DEGENERATE, "A whole ring of moves is as likely as this scenario, and loses as much."));
        }
        if (whitening.axes.length < whitening.mean.length) {
            caveats.add(Caveat.note(
                    CaveatKind.DEGENERATE,
                    "The rows span only " + whitening.axes.length + " of " + whitening.mean.length
                            + " dimensions, and the scenario stays in those."));
        }
        RevaluedScenario first = scenarios.get(0);
        return new StressEstimate(
                book,
                new Likeliest("nonlinear", first.move(), OptionalDouble.of(first.mahalanobis()), List.of()),
                () -> region(first.move(), replicates),
                new StressEstimate.Details(OptionalDouble.empty(), Optional.empty(), scenarios, surface),
                Stream.concat(
                                Stream.of(
                                        Assumption.ELLIPTICAL_LAW,
                                        Assumption.FINITE_VARIANCE,
                                        Assumption.STATIONARY_PERIODS),
                                surface.isPresent() ? Stream.of(Assumption.QUADRATIC_LOSS) : history.assumes().stream())
                        .toList(),
                () -> caveats);
    }

    /** Each replicate follows the estimate's own local minimum: an interval across two ways to lose would hold moves that lose nothing. */
    private PeriodRegion region(double[] estimate, int replicates) {
        return new PeriodRegion(
                BootstrapRegion.ofRows(
                        estimate,
                        history.rows.length,
                        periods.dependence(),
                        picks -> replicate(picks, estimate),
                        replicates,
                        execution),
                periods,
                0);
    }

    private Optional<double[]> replicate(int[] picks, double[] estimate) {
        double[][] rows = Vectors.rows(picks, t -> history.rows[t]);
        try {
            Whitening whitening = new Whitening(rows);
            ToDoubleFunction<double[]> loss =
                    given.orElseGet(() -> LossSurface.fit(rows, Vectors.at(picks, t -> history.losses[t]), whitening));
            return new NearestMoves(whitening, loss, level).nextTo(estimate);
        } catch (InvalidInputException tooFewDistinctRows) {
            return Optional.empty();
        }
    }
}

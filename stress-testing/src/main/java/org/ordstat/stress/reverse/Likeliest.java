package org.ordstat.stress.reverse;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.SeriesView;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.nearest.LimitedMove;
import org.ordstat.stress.skew.FactorLimits;

/** The scenario of one method, with its distance if the method has one, and the factors that stand at a limit. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Likeliest(String method, double[] move, OptionalDouble distance, List<Integer> atLimits) {
    /** From the mean and covariance of the rows. With more factors than rows, the move lies in their span. */
    static Likeliest byMoments(History history, LossRegression regression, double loss, FactorLimits limits) {
        double gap = Math.max(0, loss - regression.meanLoss);
        double[] free = gap == 0 ? regression.mean : regression.scenario(loss);
        double[][] ends = limits.of(history.series().names());
        if (Indices.all(free.length, j -> free[j] > ends[0][j] && free[j] < ends[1][j])) {
            return new Likeliest(
                    "moments", free, OptionalDouble.of(gap / Math.sqrt(Vectors.variance(history.losses))), List.of());
        }
        double unit = 1 / Math.sqrt(history.rows.length - 1.0);
        double[][] loadings = Vectors.mapRows(Rows.centredColumns(history.rows), column -> Vectors.times(unit, column));
        LimitedMove.Found found = new LimitedMove(regression.mean, loadings, ends[0], ends[1])
                .losing(history.portfolio().orElseThrow().weights(), loss);
        return new Likeliest("moments", found.move(), OptionalDouble.of(found.distance()), found.atLimits());
    }

    List<Caveat> caveats(SeriesView series) {
        return Inputs.joined(belowTheFloor(series), farLimit(series));
    }

    private List<Caveat> farLimit(SeriesView series) {
        return atLimits.stream()
                .filter(j -> !(series.holdsSimpleReturns() && move[j] == -1)
                        && Math.abs(move[j])
                                > ReverseStressTest.FAR_BEYOND
                                        * Arrays.stream(series.column(j))
                                                .map(Math::abs)
                                                .max()
                                                .orElseThrow())
                .limit(1)
                .map(j -> Caveat.doubt(
                        CaveatKind.EXTRAPOLATION,
                        "The limit puts " + series.names().get(j) + " at " + Wording.number(move[j])
                                + ", far beyond any of its moves. Is it in the data's units? 2% is 0.02."))
                .toList();
    }

    /** For a method that cannot keep the floor under simple returns. */
    private List<Caveat> belowTheFloor(SeriesView series) {
        return IntStream.range(0, move.length)
                .filter(j -> series.holdsSimpleReturns() && move[j] < -1)
                .limit(1)
                .mapToObj(
                        j -> Caveat.doubt(
                                CaveatKind.EXTRAPOLATION,
                                "The scenario has " + series.names().get(j) + " fall by " + Wording.percent(-move[j])
                                        + ", which no price can. For a linear book, the methods moments, normal and t keep that floor."))
                .toList();
    }
}

package org.ordstat.stress.reverse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.skew.SkewModel;

/**
 * The rows of a tail, scaled back so that their mean is the likeliest scenario (Glasserman, Kang and Kang, section 4.2).
 *
 * @param points one for each row of the tail
 * @param df the tail index, given or fitted
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ScaledTail(double[][] points, double df, List<Caveat> caveats) {
    /** With fewer, the error of the mean is half or more of the rows' own scatter. */
    private static final int FEWEST_ROWS = 5;

    /** By the factor at this level, unless ν is given or the tail is not centred: then by its limit (ν − 1)/ν. */
    static ScaledTail of(History history, double loss, Fitting fitting, boolean centred) {
        double[][] tail = history.tailOfAtLeast(1, loss);
        double[] mean = Rows.mean(history.rows);
        double meanLoss = Vectors.mean(history.losses);
        double[] losses = Vectors.where(history.losses, each -> each >= loss);
        boolean byLimit = fitting.df().isPresent() || !centred;
        List<Caveat> caveats = new ArrayList<>();
        double df = byLimit
                ? fitting.tailIndex(history.rows, 1, caveats)
                : fitting.ownFit(history).map(SkewModel::degreesOfFreedom).orElse(Double.NaN);
        if (tail.length < FEWEST_ROWS) {
            caveats.add(
                    Caveat.doubt(
                            CaveatKind.FEW_VALUES,
                            "The scenario rests on " + (tail.length == 1 ? "one row" : "only " + tail.length + " rows")
                                    + ", and repeats what chance did there. Ask for a lower loss, or use a method that takes all rows."));
        }
        if (df <= 4) {
            caveats.add(
                    Caveat.doubt(
                            CaveatKind.HEAVY_TAILS,
                            "With 4 or fewer degrees of freedom the tail has no fourth moment, which the theory of the confidence regions assumes."));
        }
        if (!byLimit) {
            return new ScaledTail(atLevel(tail, mean, Vectors.minus(losses, meanLoss), loss - meanLoss), df, caveats);
        }
        double[] fixed = Vectors.times(centred ? 1 / df : 0, mean);
        double reached = (centred ? meanLoss / df : 0) + (1 - 1 / df) * Vectors.mean(losses);
        if (Math.abs(reached - loss) > History.TOLERATED_MISS * Math.abs(loss)) {
            caveats.add(Caveat.doubt(
                    CaveatKind.LIMIT_SCALING,
                    String.format(
                            Locale.ROOT,
                            "The tail's mean is scaled by the limit of its factor for large losses, so the scenario reaches %.3g in place of %.3g. Without a given df, the centred tail mean takes the factor at this level.",
                            reached,
                            loss)));
        }
        return new ScaledTail(Vectors.mapRows(tail, row -> Vectors.plus(fixed, 1 - 1 / df, row)), df, caveats);
    }

    /** x̄ + gβ + g(uᵢ − βeᵢ)/ē, with u and e about the means of all rows and β = ū/ē over the tail. Each loses the level. */
    private static double[][] atLevel(double[][] tail, double[] mean, double[] excesses, double gap) {
        double meanExcess = Vectors.mean(excesses);
        if (!(gap > 0)) {
            throw new InvalidInputException(
                    "The tail mean needs a level above the mean loss, but this one is " + -gap + " below it.");
        }
        double[] slopes = Vectors.times(1 / meanExcess, Vectors.plus(Rows.mean(tail), -1, mean));
        double[] scenario = Vectors.plus(mean, gap, slopes);
        return Vectors.rows(
                tail.length,
                i -> Vectors.plus(
                        scenario,
                        gap / meanExcess,
                        Vectors.plus(Vectors.plus(tail[i], -1, mean), -excesses[i], slopes)));
    }
}

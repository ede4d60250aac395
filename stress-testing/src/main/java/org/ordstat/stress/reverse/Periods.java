package org.ordstat.stress.reverse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.ordstat.numerics.Lazy;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.stress.matrix.Rows;

/** What a method assumes of its periods, and the check of that, which is made once and only if someone asks. */
final class Periods {
    /** In standard errors: independent periods pass it in over 99 samples of 100. */
    private static final double CLEAR_CLUSTERS = 2.3;

    /** Daily returns cluster as a rule, and a year of them is too short to rule that out. So any sign of it counts. */
    private static final double DAILY_CLUSTERS = 0;

    private static final String ADVICE = " To mend that, allow for serial dependence.";

    private static final Caveat ALLOWED_FOR = Caveat.note(
            CaveatKind.DEPENDENT_PERIODS,
            "The periods are not independent, so the intervals allow for serial dependence.");

    private final History history;
    private final Dependence asked;
    private final Lazy<Optional<Caveat>> sign;

    /** {@code points} has one pseudo-observation for each period. */
    Periods(History history, Dependence asked, Supplier<double[][]> points) {
        this.history = history;
        this.asked = asked;
        sign = new Lazy<>(() -> check(history, points.get()));
    }

    /** Whether serial dependence is allowed for though nobody asked. */
    boolean choseSerial() {
        return mayChooseSerial() && sign.get().isPresent();
    }

    boolean mayChooseSerial() {
        return asked == Dependence.AUTO && history.rows.length >= SerialRegion.ENOUGH_ROWS;
    }

    boolean areSerial() {
        return asked == Dependence.SERIAL || choseSerial();
    }

    /** The one that is used. */
    Dependence dependence() {
        return areSerial() ? Dependence.SERIAL : Dependence.NONE;
    }

    List<Caveat> caveats() {
        return Inputs.joined(
                history.series().caveats(),
                choseSerial()
                        ? List.of(ALLOWED_FOR)
                        : areSerial()
                                ? List.of()
                                : sign
                                        .get()
                                        .map(caveat -> caveat.withRemedy(Remedy.of("dependence", "serial")))
                                        .stream()
                                        .toList());
    }

    List<Assumption> assumes() {
        return areSerial()
                ? List.of(Assumption.STATIONARY_PERIODS)
                : List.of(Assumption.INDEPENDENT_PERIODS, Assumption.STATIONARY_PERIODS);
    }

    private static Optional<Caveat> check(History history, double[][] points) {
        if (points.length < Cosines.LEAST_ROWS) {
            return Optional.empty();
        }
        double ratio = Cosines.clearErrorRatio(points);
        if (ratio > 1) {
            return doubt(String.format(
                            Locale.ROOT,
                            "The periods are not independent, so the intervals are too narrow: the long-run errors are up to %.2g times the plain ones.",
                            ratio)
                    + ADVICE);
        }
        double clusters = VolatilityClusters.score(Rows.transposed(history.rows));
        if (clusters > CLEAR_CLUSTERS) {
            return doubt(
                    "The periods are not independent: their volatility clusters, so the intervals may be too narrow."
                            + ADVICE);
        }
        if (history.daily && clusters > DAILY_CLUSTERS) {
            return doubt(
                    "The volatility of daily returns clusters as a rule, and these show a sign of it, so the intervals may be too narrow."
                            + ADVICE);
        }
        return ratio < 1
                ? Optional.of(Caveat.note(
                        CaveatKind.DEPENDENT_PERIODS,
                        String.format(
                                        Locale.ROOT,
                                        "The periods are not independent, so the intervals are too wide: the long-run errors are down to %.2g times the plain ones.",
                                        ratio)
                                + ADVICE))
                : Optional.empty();
    }

    static boolean areDependent(History history) {
        return check(history, Rows.ofColumn(history.losses)).isPresent();
    }

    private static Optional<Caveat> doubt(String message) {
        return Optional.of(Caveat.doubt(CaveatKind.DEPENDENT_PERIODS, message));
    }
}

package org.ordstat.stress.reverse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Logging;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.MixtureFitter;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.lookup.Services;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.shape.Shape;
import org.ordstat.stress.skew.Family;
import org.ordstat.stress.skew.FittedModel;
import org.ordstat.stress.skew.SkewFit;
import org.ordstat.stress.skew.SkewModel;
import org.slf4j.Logger;

/** What the procedures that may need a fit have in common: a given df, the service, and how to run. */
record Fitting(OptionalDouble df, @Nullable MixtureFitter fitter, Execution execution) {
    private static final Logger LOG = Logging.of(Fitting.class);

    /** With more factors a t fit would take far longer than the estimate that it checks. */
    private static final int MOST_FACTORS = 200;

    static Fitting defaults() {
        return new Fitting(OptionalDouble.empty(), null, Execution.defaults());
    }

    Fitting withDf(double df) {
        return new Fitting(OptionalDouble.of(Shape.checkedDf(df)), fitter, execution);
    }

    Fitting withFitter(MixtureFitter fitter) {
        return new Fitting(df, fitter, execution);
    }

    Fitting withExecution(Execution execution) {
        return new Fitting(df, fitter, execution);
    }

    SkewFit of(Family family) {
        // The fit may go to other threads, so its service is found here.
        SkewFit fit = SkewFit.of(family)
                .withExecution(execution)
                .withMixtureFitter(
                        fitter != null
                                ? fitter
                                : Services.require(MixtureFitter.class, "org.ordstat:ordstat-variance-mixtures"));
        return df.isPresent() ? fit.withDegreesOfFreedom(df.getAsDouble()) : fit;
    }

    /** A doubt if the fitted tail index is at most 4. */
    static List<Caveat> fourMoments(Optional<SkewModel> fit) {
        return fit.map(SkewModel::degreesOfFreedom).stream()
                .filter(index -> index <= 4)
                .map(index -> Caveat.doubt(
                                CaveatKind.HEAVY_TAILS,
                                String.format(
                                        Locale.ROOT,
                                        "The moments method needs four moments, but the fitted tail index is %.3g, at most 4. The scenario then rests on a few rows, and its intervals cover too seldom. Use the t",
                                        index))
                        .withRemedy(Remedy.of("method", "t"), " or skew-t method."))
                .toList();
    }

    /** A t fit of the rows. Where there is none, that of the losses. */
    Optional<SkewModel> ownFit(History history) {
        return (history.rows[0].length <= MOST_FACTORS ? freeT(history.rows) : Optional.<SkewModel>empty())
                .or(() -> freeT(Rows.ofColumn(history.losses)));
    }

    /** A fit for a check, whatever ν was given. */
    Optional<SkewModel> freeT(double[][] rows) {
        try {
            return Optional.of(new Fitting(
                            OptionalDouble.empty(), fitter, execution.silent().withThreads(1))
                    .of(Family.T)
                    .fit(rows)
                    .model());
        } catch (InvalidInputException noFit) {
            // The method itself needs neither the fit nor its service.
            LOG.debug("No tail index of {} columns: {}", rows[0].length, noFit.getMessage());
            return Optional.empty();
        }
    }

    /** The given ν, or that of a t law fitted to the rows. It must be above {@code least}. */
    double tailIndex(double[][] rows, int least, List<Caveat> caveats) {
        double index = df.orElseGet(() -> {
            FittedModel fit = of(Family.T).fit(rows);
            caveats.addAll(fit.caveats());
            return fit.model().degreesOfFreedom();
        });
        if (index <= least) {
            throw new InvalidInputException(
                    (df.isPresent() ? "df is " : "The fitted df is ") + index + ", but must be above " + least
                            + " for the tail's " + (least == 1 ? "mean" : "variance") + " to exist.");
        }

        return index;
    }
}

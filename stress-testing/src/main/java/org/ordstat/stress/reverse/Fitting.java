package org.ordstat.stress.reverse;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.MixtureFitter;
import org.ordstat.spi.lookup.Services;
import org.ordstat.stress.shape.Shape;
import org.ordstat.stress.skew.Family;
import org.ordstat.stress.skew.FittedModel;
import org.ordstat.stress.skew.SkewFit;

/** What the procedures that may need a fit have in common: a given df, the service, and how to run. */
record Fitting(OptionalDouble df, @Nullable MixtureFitter fitter, Execution execution) {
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

    /** The given ν, or that of a t law fitted to the rows. It must be above {@code least}. */
    double tailIndex(double[][] rows, int least, List<String> warnings) {
        double index = df.orElseGet(() -> {
            FittedModel fit = of(Family.T).fit(rows);
            warnings.addAll(fit.warnings());
            return fit.model().degreesOfFreedom();
        });
        if (index <= least) {
            throw new InvalidInputException(
                    (df.isPresent() ? "df is " : "The fitted df is ") + index + ", but must be above " + least
                            + " for the tail's " + (least == 1 ? "mean" : "variance") + " to exist.");
        }
        if (index <= 4) {
            warnings.add(
                    "With 4 or fewer degrees of freedom the tail has no fourth moment, which the theory of the confidence regions assumes.");
        }
        return index;
    }
}

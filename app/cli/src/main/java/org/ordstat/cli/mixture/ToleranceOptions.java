package org.ordstat.cli.mixture;

import org.jspecify.annotations.Nullable;
import org.ordstat.mixture.distribution.BoxProbability;
import picocli.CommandLine.Option;

/** When the integration of a box stops. */
final class ToleranceOptions {
    @Option(
            names = "--abs-tol",
            paramLabel = "E",
            description = "Stop at this absolute error. Default for cdf: 1e-4, unless --rel-tol is given.")
    @Nullable
    Double absolute;

    @Option(
            names = "--rel-tol",
            paramLabel = "E",
            description = "Stop at this relative error. Default for shortfall: 0.01, unless --abs-tol is given.")
    @Nullable
    Double relative;

    @Option(
            names = "--max-evaluations",
            paramLabel = "N",
            description = "Give up after so many points. Default: about half a minute's worth.")
    @Nullable
    Long mostEvaluations;

    /** Overrides the defaults with what was given. */
    BoxProbability applyTo(BoxProbability defaults) {
        BoxProbability box = absolute == null && relative == null
                ? defaults
                : defaults.withTolerances(absolute == null ? 0 : absolute, relative == null ? 0 : relative);
        return mostEvaluations == null ? box : box.withMaxEvaluations(mostEvaluations);
    }
}

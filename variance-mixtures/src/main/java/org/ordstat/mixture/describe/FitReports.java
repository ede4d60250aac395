package org.ordstat.mixture.describe;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ordstat.mixture.distribution.DistanceCheck;
import org.ordstat.mixture.distribution.FittedMixture;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.mixture.distribution.MixtureFile;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;

/** A fitted mixture. */
public final class FitReports {
    private FitReports() {}

    /** {@code what} was fitted, such as "t mixing". */
    public static Report of(FittedMixture fit, String what) {
        Mixture mixture = fit.mixture().withNames(Models.names(fit.mixture()));
        Report report = Report.titled("Fit of " + what + " to " + Wording.count(fit.size(), "row") + " in "
                + Wording.count(mixture.dimension(), "dimension"));
        fit.parameters()
                .forEach((name, value) -> report.line(
                        name,
                        Wording.within(value, fit.standardErrors().getOrDefault(name, Double.NaN)),
                        fit.standardErrors().containsKey(name)
                                ? "standard error "
                                        + Wording.number(fit.standardErrors().get(name), 2)
                                : ""));
        report.field("mixing", mixture.mixingName().orElseGet(() -> Models.lawOf(mixture)))
                .field("n", fit.size())
                .field("columns", Models.names(mixture))
                .field("parameters", fit.parameters())
                .field("standard_errors", fit.standardErrors())
                .field("location", mixture.location())
                .field("scale", mixture.scale())
                .field("log_likelihood", fit.logLikelihood())
                .line(
                        fit.isCopula() ? "pseudo-log-likelihood" : "log-likelihood",
                        String.format(Locale.ROOT, "%,.2f", fit.logLikelihood()),
                        "")
                .field("aic", fit.aic())
                .line("AIC", String.format(Locale.ROOT, "%,.2f", fit.aic()), "lower is better")
                .field("iterations", fit.iterations())
                .show("converged", "converged", fit.converged(), Wording.count(fit.iterations(), "iteration"))
                .table(estimates(mixture))
                .model(() -> MixtureFile.toJson(mixture))
                .qualifiedBy(fit);
        return fit.isCopula() ? withTails(report, mixture) : report;
    }

    /** Holds the fit against its rows. */
    public static Report withCheck(Report report, Mixture mixture, double[][] rows) {
        DistanceCheck check = DistanceCheck.of(mixture, rows);
        return report.chart(() -> quantilePlot(check, rows.length))
                .finding("The model expects " + Wording.number(0.01 * rows.length, 3)
                        + " of the rows outside its 99% ellipsoid, and the data have "
                        + Wording.count(check.outside(0.99)) + ".");
    }

    private static Report withTails(Report report, Mixture mixture) {
        double[][] scale = mixture.scale();
        int[] pair = IntStream.range(1, scale.length)
                .boxed()
                .flatMap(j -> IntStream.range(0, j).mapToObj(i -> new int[] {i, j}))
                .max(Comparator.comparingDouble(two -> scale[two[0]][two[1]]))
                .orElseThrow();
        Optional<double[][]> tails = mixture.tailDependence();
        return report.field("tail_dependence", tails.orElse(null))
                .finding(mixture.names().get(pair[0]) + " and "
                        + mixture.names().get(pair[1]) + " are the most alike, with a correlation of "
                        + Wording.number(scale[pair[0]][pair[1]], 3) + "."
                        + tails.map(limits -> " When one is extreme, so is the other with a probability of "
                                        + Wording.percent(limits[pair[0]][pair[1]]) + ".")
                                .orElse(""));
    }

    static ResultTable estimates(Mixture mixture) {
        ResultTable table = ResultTable.ofRows(mixture.dimension())
                .column("column", mixture.names()::get)
                .column("location", mixture.location());
        double[][] scale = mixture.scale();
        for (int j = 0; j < scale.length; j++) {
            table.column(mixture.names().get(j), scale[j]);
        }
        return scale.length <= 6 ? table.ofEstimates().shownInText() : table;
    }

    private static Chart quantilePlot(DistanceCheck check, int rows) {
        double[] expected = check.expected();
        return Chart.titled(
                        "Q-Q plot of the squared distances",
                        "quantile of the fitted distribution",
                        "observed squared distance")
                .logX()
                .logY()
                .dashed("perfect fit", expected, expected)
                .points("rows", expected, check.observed())
                .caption("Points above the line at the right mean tails heavier than the model's."
                        + (expected.length < rows
                                ? " It shows the furthest rows and an even spread of the rest."
                                : ""));
    }
}

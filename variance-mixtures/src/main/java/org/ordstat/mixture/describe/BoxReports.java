package org.ordstat.mixture.describe;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.ordstat.mixture.distribution.CommonLimit;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.mixture.distribution.Probability;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;

/** Probabilities of boxes, and their common quantile. {@code ofModel} are the caveats of reading the model. */
public final class BoxReports {
    private BoxReports() {}

    public static Report addTo(Report report, Probability chance) {
        return report.field("probability", chance.value())
                .line("probability", digits(chance), "")
                .field("log_probability", chance.log())
                .field("error", chance.error())
                .field("relative_error", chance.relativeError())
                .line(
                        "error",
                        error(chance),
                        chance.evaluations() == 0
                                ? "exact"
                                : chance.isOnlyBounded() ? "only a bound is known" : "3.5 standard errors")
                .show("converged", "converged", chance.converged())
                .show("evaluations", "evaluations", chance.evaluations())
                .qualifiedBy(chance)
                .finding(
                        chance.value() == 0 && Double.isInfinite(chance.log())
                                ? "No draw falls in the box."
                                : "A draw falls in the box with a probability of " + digits(chance)
                                        + (chance.isOnlyBounded() ? "" : ", give or take " + error(chance)) + ".");
    }

    /** Shows which coordinates' limits bind. */
    public static Chart margins(Mixture mixture, double[] from, double[] to, boolean copula, double chance) {
        double[] below = marginalChances(mixture, from, copula);
        double[] upTo = marginalChances(mixture, to, copula);
        int[] coordinates = Indices.below(mixture.dimension());
        return Chart.titled("Each coordinate on its own", "coordinate", "probability of lying within its limits")
                .points(
                        "one coordinate",
                        Vectors.at(coordinates, i -> i + 1),
                        Vectors.at(coordinates, i -> upTo[i] - below[i]))
                .line("all at once", new double[] {1, mixture.dimension()}, new double[] {chance, chance});
    }

    private static double[] marginalChances(Mixture mixture, double[] limits, boolean copula) {
        double[] location = mixture.location();
        double[][] scale = mixture.scale();
        double[] each = Vectors.of(location.length, i -> limits[limits.length == 1 ? 0 : i]);
        if (copula) {
            return each;
        }
        // A coordinate without spread sits at its location.
        return mixture.margin()
                .cdf(Vectors.of(
                        each.length,
                        i -> scale[i][i] > 0
                                ? (each[i] - location[i]) / Math.sqrt(scale[i][i])
                                : each[i] < location[i] ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY))
                .toArray();
    }

    /** As many digits as the error supports. */
    static String digits(Probability chance) {
        if (chance.isOnlyBounded()) {
            return "below " + Wording.number(1.05 * chance.upperBound(), 2);
        }
        return chance.value() < Double.MIN_NORMAL
                ? Wording.chance(chance.value(), chance.log() / Math.log(10))
                : Wording.number(chance.value(), (int)
                        Math.max(3, Math.min(12, 2 - Math.log10(chance.relativeError()))));
    }

    private static String error(Probability chance) {
        return chance.error() < Double.MIN_NORMAL && chance.relativeError() > 0
                ? Wording.number(100 * chance.relativeError(), 2) + "%"
                : Wording.number(chance.error(), 2);
    }

    static Report addTo(Report report, CommonLimit limit) {
        return report.within("quantile", "quantile", limit.value(), "error", limit.error())
                .field("error", limit.error())
                .field("converged", limit.converged())
                .qualifiedBy(limit);
    }

    public static Report ofQuantile(
            Mixture mixture, CommonLimit limit, double probability, int sides, List<Caveat> ofModel) {
        return addTo(
                        Report.titled("Common quantile of " + Models.describe(mixture))
                                .field("probability", probability)
                                .field("sides", sides)
                                .caveats(ofModel),
                        limit)
                .chart(() -> margins(
                        mixture,
                        new double[] {sides == 2 ? -limit.value() : Double.NEGATIVE_INFINITY},
                        new double[] {limit.value()},
                        false,
                        probability))
                .finding("With a probability of " + Wording.percent(probability) + ", every coordinate is at most "
                        + Wording.number(limit.value()) + (sides == 2 ? " in absolute value." : "."));
    }

    /** The chances that all coordinates fall below their quantiles at these levels. The figure asks for those of a normal law too. */
    public static Report ofShortfalls(
            Mixture mixture,
            double[] at,
            BiFunction<Mixture, double[], List<Probability>> shortfalls,
            List<Caveat> ofModel) {
        List<Probability> chances = shortfalls.apply(mixture, at);
        double[] values = each(chances, Probability::value);
        double[] errors = each(chances, Probability::error);
        return Report.titled("Joint shortfall under " + Models.describe(mixture))
                .field("levels", at)
                .field("probability", values)
                .field("log_probability", each(chances, Probability::log))
                .field("error", errors)
                .field("converged", chances.stream().allMatch(Probability::converged))
                .table(ResultTable.ofRows(at.length)
                        .column("level", at)
                        .column(
                                "probability",
                                row -> chances.get(row).isOnlyBounded()
                                        ? digits(chances.get(row))
                                        : (Object) values[row])
                        .column("error", errors)
                        .ofEstimates()
                        .shownInText())
                .chart(() -> chart(mixture, at, shortfalls))
                .caveats(ofModel)
                .qualifiedBy(mixture)
                .caveats(chances.stream()
                        .flatMap(chance -> chance.caveats().stream())
                        .distinct()
                        .toList())
                .finding("All coordinates fall below their " + Wording.percent(at[0])
                        + " quantiles at once with a probability of "
                        + digits(chances.get(0)) + ".");
    }

    private static double[] each(List<Probability> chances, ToDoubleFunction<Probability> part) {
        return Vectors.ofEach(chances, part);
    }

    private static Chart chart(
            Mixture mixture, double[] levels, BiFunction<Mixture, double[], List<Probability>> shortfalls) {
        double[] at = Arrays.stream(levels).filter(level -> level > 0).sorted().toArray();
        double[] values = each(shortfalls.apply(mixture, at), Probability::value);
        String name = Models.lawOf(mixture);
        return Chart.titled("Joint shortfall", "level of each quantile", "probability that all fall short")
                .logX()
                .logY()
                .line(name, at, values)
                .points(name, at, values)
                .dashed(
                        "normal",
                        at,
                        each(shortfalls.apply(Mixture.of("normal", mixture.scale()), at), Probability::value))
                .caption(
                        "The normal distribution has the same correlations. The gap is the tail dependence that mixing adds.");
    }
}

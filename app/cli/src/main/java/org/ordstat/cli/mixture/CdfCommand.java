package org.ordstat.cli.mixture;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.mixture.distribution.BoxProbability;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.mixture.distribution.Probability;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.Wording;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "cdf",
        description = "The probability of a box, P(lower < X <= upper), however small.",
        footer = "  ordstat mixture cdf --mixing t:df=4.5 --dimension 20 --correlation ar1:rho=0.7 --upper 2")
final class CdfCommand extends ReportingCommand {
    @Option(
            names = "--lower",
            paramLabel = "A,A",
            description = "The lower limits; one number stands for all. Default: none.")
    @Nullable
    NumberList lower;

    @Option(
            names = "--upper",
            paramLabel = "B,B",
            description = "The upper limits; one number stands for all. Default: none.")
    @Nullable
    NumberList upper;

    @Option(names = "--copula", description = "The limits are probabilities of the margins.")
    boolean copula;

    @Mixin
    ModelOptions model;

    @Mixin
    ToleranceOptions tolerances;

    @Override
    protected Report run(Invocation invocation) {
        if (lower == null && upper == null) {
            throw Sentence.refusal("Give {lower}, {upper} or both.");
        }
        double[] from = lower == null ? new double[] {copula ? 0 : Double.NEGATIVE_INFINITY} : lower.values();
        double[] to = upper == null ? new double[] {copula ? 1 : Double.POSITIVE_INFINITY} : upper.values();
        Mixture mixture = model.mixture(invocation, Math.max(from.length, to.length));
        BoxProbability box = tolerances.applyTo(BoxProbability.of(mixture)).withExecution(invocation.execution());
        Probability chance = copula ? box.copulaBetween(from, to) : box.between(from, to);
        return Report.titled("Probability of a box under " + (copula ? "the copula of " : "")
                        + ModelOptions.describe(mixture))
                .field("probability", chance.value())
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
                .chart(() -> margins(mixture, from, to, copula, chance.value()))
                .caveats(model.caveats())
                .qualifiedBy(chance)
                .finding(
                        chance.value() == 0 && Double.isInfinite(chance.log())
                                ? "No draw falls in the box."
                                : "A draw falls in the box with a chance of " + digits(chance)
                                        + (chance.isOnlyBounded() ? "" : ", give or take " + error(chance)) + ".");
    }

    /** Shows which coordinates' limits bind. */
    static Chart margins(Mixture mixture, double[] from, double[] to, boolean copula, double chance) {
        double[] below = marginalChances(mixture, from, copula);
        double[] upTo = marginalChances(mixture, to, copula);
        int[] coordinates = IntStream.range(0, mixture.dimension()).toArray();
        return Chart.titled("Each coordinate on its own", "coordinate", "chance of lying within its limits")
                .points(
                        "one coordinate",
                        IntStream.of(coordinates).mapToDouble(i -> i + 1).toArray(),
                        IntStream.of(coordinates)
                                .mapToDouble(i -> upTo[i] - below[i])
                                .toArray())
                .line("all at once", new double[] {1, mixture.dimension()}, new double[] {chance, chance});
    }

    private static double[] marginalChances(Mixture mixture, double[] limits, boolean copula) {
        double[] location = mixture.location();
        double[][] scale = mixture.scale();
        double[] each = IntStream.range(0, location.length)
                .mapToDouble(i -> limits[limits.length == 1 ? 0 : i])
                .toArray();
        if (copula) {
            return each;
        }
        // A coordinate without spread sits at its location.
        return mixture.margin()
                .cdf(IntStream.range(0, each.length)
                        .mapToDouble(i -> scale[i][i] > 0
                                ? (each[i] - location[i]) / Math.sqrt(scale[i][i])
                                : each[i] < location[i] ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)
                        .toArray())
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
}

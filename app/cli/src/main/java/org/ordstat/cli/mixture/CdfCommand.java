package org.ordstat.cli.mixture;

import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.mixture.describe.BoxReports;
import org.ordstat.mixture.describe.Models;
import org.ordstat.mixture.distribution.BoxProbability;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.mixture.distribution.Probability;
import org.ordstat.spi.description.Report;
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
        return BoxReports.addTo(
                        Report.titled("Probability of a box under " + (copula ? "the copula of " : "")
                                        + Models.describe(mixture))
                                .caveats(model.caveats()),
                        chance)
                .chart(() -> BoxReports.margins(mixture, from, to, copula, chance.value()));
    }
}

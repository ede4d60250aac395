package org.ordstat.cli.multitest;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.ColumnOption;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.multitest.describe.PlanReports;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.multitest.power.CalibratedCurve;
import org.ordstat.multitest.power.CalibratedLevel;
import org.ordstat.multitest.power.Hypotheses;
import org.ordstat.multitest.power.Study;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "calibrate",
        description = "The smallest beta of the aorc test, or the largest level that holds P(FDP > gamma).",
        footer = "  ordstat multitest calibrate --m 2000 --m0 1800 --alt z:ncp=3 --exceedance 0.05")
final class CalibrateCommand extends ReportingCommand {
    @Mixin
    HypothesesOptions design;

    @Option(names = "--n", paramLabel = "N", description = HypothesesOptions.SAMPLE_SIZE)
    @Nullable
    Integer n;

    @Option(
            names = "--exceedance",
            paramLabel = "C",
            description = "Find the largest level at which P(FDP > gamma) is at most this.")
    @Nullable
    Double exceedance;

    @Option(
            names = "--gamma",
            paramLabel = "G",
            description = "The false discovery proportion not to exceed. Default: 0.1.")
    double gamma = 0.1;

    @Mixin
    ProcedureOptions options;

    @Mixin
    ColumnOption column;

    @Mixin
    TableOptions input;

    @Override
    protected Report run(Invocation invocation) {
        invocation.usesOnlyIf(exceedance != null, Sentence.of("without {exceedance}"), "gamma");
        invocation.usesOnlyIf(exceedance == null, Sentence.of("where the level is what is found"), "alpha");
        return exceedance == null ? curve(invocation) : level(invocation, exceedance);
    }

    private Report curve(Invocation invocation) {
        if (!"aorc".equalsIgnoreCase(options.method) || options.critical != null || design.count == null) {
            throw Sentence.refusal(
                    "Give {m} and {method aorc} to find its beta, or a design and {exceedance} to find a level.");
        }
        if (design.trueNulls != null
                || design.nullShare != null
                || design.effects != null
                || n != null
                || !design.alternatives.isEmpty()
                || design.rho() != 0) {
            throw Sentence.refusal(
                    "The beta of aorc holds for any effects on independent p-values, so it takes only {m}, {alpha} and {order}. To find a level for a design, give {exceedance}.");
        }
        int m = design.count;
        CalibratedCurve curve = Study.of(options.procedure())
                .withExecution(invocation.execution())
                .leastBeta(m);
        return PlanReports.addTo(
                        Report.titled(
                                "Calibration of the " + options.title() + " on " + Wording.count(m) + " hypotheses"),
                        curve,
                        Wording.percent(options.alpha))
                .chart(() -> PlanReports.criticalValues(Procedure.named("aorc:beta=" + curve.beta())
                        .withAlpha(options.alpha)
                        .criticalValues(m)));
    }

    private Report level(Invocation invocation, double allowed) {
        if (options.critical != null) {
            throw Sentence.refusal("The values of {critical} have no level to calibrate. Give {method}.");
        }
        Hypotheses hypotheses = design.hypotheses(options);
        Report report = Report.titled("Level of the " + options.procedure().title() + " procedure on " + hypotheses);
        Alternative alternative = design.alternative(invocation, input, column, report);
        CalibratedLevel level = design.study(options.procedure(), invocation)
                .largestLevel(hypotheses, n == null ? alternative : alternative.withSampleSize(n), gamma, allowed);
        return PlanReports.addTo(report, level, OptionalDouble.of(gamma))
                .finding("At this level, more than " + Wording.percent(gamma)
                        + " of the rejections are false with a probability of at most " + Wording.percent(allowed) + "."
                        + design.model(hypotheses));
    }
}

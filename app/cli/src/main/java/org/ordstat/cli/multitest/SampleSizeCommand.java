package org.ordstat.cli.multitest;

import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.ColumnOption;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.multitest.describe.LawReports;
import org.ordstat.multitest.describe.PlanReports;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.multitest.power.ErrorLaw;
import org.ordstat.multitest.power.Hypotheses;
import org.ordstat.multitest.power.NullBound;
import org.ordstat.multitest.power.SampleSize;
import org.ordstat.multitest.power.Study;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.columns.PValues;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sample-size",
        description = "The smallest sample size at which a multiple test reaches a power.",
        footer =
                "  ordstat multitest sample-size --pilot examples/data/p-values.csv --pilot-alt z:ncp=2.8 --alt t:effect=0.7")
final class SampleSizeCommand extends ReportingCommand {

    enum Criterion {
        AVERAGE,
        LAMBDA
    }

    @Mixin
    HypothesesOptions design;

    @Mixin
    LambdaOption lambda;

    @Option(names = "--power", paramLabel = "P", description = "The power to reach. Default: 0.8.")
    double power = 0.8;

    @Option(
            names = "--criterion",
            paramLabel = "C",
            description = "average (default), or lambda: the probability of finding the share --lambda.")
    Criterion criterion = Criterion.AVERAGE;

    @Option(
            names = "--pilot",
            paramLabel = "FILE",
            description = "A pilot study's p-values, which give --m and a bound for --m0.")
    @Nullable
    Path pilot;

    @Option(
            names = "--pilot-alt",
            paramLabel = "A",
            description = "The distribution of a false hypothesis's p-value in the pilot study.")
    @Nullable
    String pilotAlternative;

    @Option(
            names = "--kappa",
            paramLabel = "K",
            description = "The probability that the pilot's bound may fail. Default: 0.05.")
    double kappa = 0.05;

    @Mixin
    PValueInput input;

    @Mixin
    ProcedureOptions options;

    @Override
    protected Report run(Invocation invocation) {
        invocation.usesOnlyIf(pilot != null, Sentence.of("without {pilot}"), "kappa");
        invocation.usesOnlyIf(criterion == Criterion.LAMBDA, Sentence.of("without {criterion lambda}"), "lambda");
        if (pilot == null && input.written.isGiven()) {
            throw Sentence.refusal("{p-scale} and {total} describe the file of {pilot}.");
        }
        Study study = design.study(input.written.applyTo(options.procedure()), invocation);
        Report report = Report.titled("Sample size for the " + options.title());
        Alternative alternative =
                design.alternative(invocation, input.tables, pilot == null ? input.column : new ColumnOption(), report);
        Hypotheses hypotheses = pilot == null && pilotAlternative == null
                ? design.hypotheses(options)
                : fromPilot(invocation, study, report);
        String name = criterion == Criterion.AVERAGE
                ? "average power"
                : "probability of finding " + Wording.percent(lambda.share);
        ToDoubleFunction<ErrorLaw> measure =
                criterion == Criterion.AVERAGE ? ErrorLaw::averagePower : law -> law.lambdaPower(lambda.share);
        SampleSize size = study.sampleSize(hypotheses, alternative, power, measure);
        return PlanReports.addTo(report, size, name, alternative.sampleSizeMeaning())
                .chart(() -> LawReports.curve(study, hypotheses, alternative, size.n(), name, measure)
                        .horizontalMarks("target", power))
                .finding("With " + hypotheses + ", the " + name + " reaches " + Wording.percent(power) + " at n = "
                        + Wording.count(size.n()) + "." + design.model(hypotheses));
    }

    private Hypotheses fromPilot(Invocation invocation, Study study, Report report) {
        if (pilot == null || pilotAlternative == null || !design.isEmpty()) {
            throw Sentence.refusal("{pilot} and {pilot-alt} go together, and take the place of {m}, {m0} and {pi0}.");
        }
        PValues pValues = input.read(invocation, pilot);
        NullBound bound = study.nullBound(pValues.values(), Alternative.named(pilotAlternative), kappa);
        if (bound.mostTrueNulls() == bound.hypotheses()) {
            throw Sentence.refusal(
                    "The pilot study, with {}, does not rule out that all nulls are true, and then no sample size reaches any power. Assume a number with {m} and {m0}.",
                    Wording.count(bound.rejections(), "rejection"));
        }
        PlanReports.addTo(pValues.addTo(report), bound, PlanReports.confidence(kappa))
                .assumes(bound.assumes())
                // The pilot's effects are those of another option than the plan's.
                .caveats(bound.caveats().stream()
                        .map(caveat -> caveat.kind().equals(CaveatKind.STRONGER_EFFECTS)
                                ? caveat.withRemedy(Remedy.of("pilot-alt", "dirac"))
                                : caveat)
                        .toList());
        if (design.rho() > 0) {
            report.caveat(Caveat.doubt(
                    CaveatKind.DEPENDENT_VALUES, "The pilot's bound takes its p-values to be independent."));
        }
        return Hypotheses.fixed(bound.hypotheses(), bound.mostTrueNulls());
    }
}

package org.ordstat.cli.multitest;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.multitest.describe.AdjustmentReports;
import org.ordstat.multitest.describe.PlanReports;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.multitest.power.NullBound;
import org.ordstat.multitest.power.Study;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.multitest.screen.Discoveries;
import org.ordstat.multitest.screen.DiscoveryBound;
import org.ordstat.spi.columns.PValues;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "null-bound",
        description = "An upper confidence bound on the number of true nulls.",
        footer = "  ordstat multitest null-bound examples/data/p-values.csv --alt z:ncp=2.8")
final class NullBoundCommand extends ReportingCommand {
    @Parameters(paramLabel = "FILE", description = "A table with the p-values in one column.")
    Path file;

    @Option(
            names = "--alt",
            paramLabel = "A",
            description =
                    "The distribution of a false hypothesis's p-value, such as t:ncp=2.81,df=17. Default: any distribution, by the band of equal local levels.")
    @Nullable
    String alternative;

    @Option(names = "--n", paramLabel = "N", description = HypothesesOptions.SAMPLE_SIZE)
    @Nullable
    Integer n;

    @Option(
            names = "--kappa",
            paramLabel = "K",
            description = "The probability that the bound may fail. Default: 0.05.")
    double kappa = 0.05;

    @Mixin
    PValueInput input;

    @Mixin
    ProcedureOptions options;

    @Override
    protected Report run(Invocation invocation) {
        if (alternative == null) {
            return forAnyEffect(invocation);
        }
        Procedure procedure = input.written.applyTo(options.procedure());
        Alternative law = Alternative.named(alternative);
        PValues pValues = input.read(invocation, file);
        NullBound bound = Study.of(procedure)
                .withExecution(invocation.execution())
                .nullBound(pValues.values(), n == null ? law : law.withSampleSize(n), kappa);
        return PlanReports.addTo(
                        pValues.addTo(Report.titled("Bound on the true nulls from the " + options.title())),
                        bound,
                        PlanReports.confidence(kappa))
                .chart(() ->
                        AdjustmentReports.sorted(pValues.values(), procedure, bound.hypotheses(), bound.rejections()))
                .qualifiedBy(bound);
    }

    private Report forAnyEffect(Invocation invocation) {
        if (n != null || options.method != null || options.critical != null || options.order != null) {
            throw Sentence.refusal("{n}, {method}, {critical} and {order} go with {alt}.");
        }
        PValues pValues = input.read(invocation, file);
        Discoveries found = input.written
                .applyTo(DiscoveryBound.equalLocalLevels())
                .withAlpha(kappa)
                .withExecution(invocation.execution())
                .on(pValues.forBounds());
        return PlanReports.addTrueNulls(
                pValues.addTo(Report.titled("Bound on the true nulls from the band of equal local levels")), found);
    }
}

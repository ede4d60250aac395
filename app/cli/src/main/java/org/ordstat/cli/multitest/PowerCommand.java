package org.ordstat.cli.multitest;

import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.ColumnOption;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.multitest.describe.LawReports;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.multitest.power.ErrorLaw;
import org.ordstat.multitest.power.Hypotheses;
import org.ordstat.multitest.power.Study;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "power",
        description = "The exact error rates and power of a multiple test.",
        footer = "  ordstat multitest power --m 2000 --m0 1800 --alt t:effect=1,groups=2 --n 20")
final class PowerCommand extends ReportingCommand {

    @Mixin
    HypothesesOptions design;

    @Mixin
    LambdaOption lambda;

    @Option(
            names = "--n",
            paramLabel = "N",
            description = HypothesesOptions.SAMPLE_SIZE + " Several, as in 10,20,30, give a table.")
    @Nullable
    NumberList sizes;

    @Option(
            names = "--gamma",
            paramLabel = "G",
            description = "The false discovery proportion whose exceedance is given. Default: 0.1.")
    double gamma = 0.1;

    @Option(
            names = "--joint",
            description = "Also the whole joint distribution of rejections and false rejections, with nothing dropped.")
    boolean joint;

    @Mixin
    ProcedureOptions options;

    @Mixin
    ColumnOption column;

    @Mixin
    TableOptions input;

    @Override
    protected Report run(Invocation invocation) {
        Hypotheses hypotheses = design.hypotheses(options);
        Report report = Report.titled(options.title() + " on " + hypotheses);
        Alternative alternative = design.alternative(invocation, input, column, report);
        Study study = design.study(options.procedure(), invocation);
        int[] given = sizes == null ? new int[0] : sizes.wholeNumbers("n");
        if (given.length > 1) {
            if (joint) {
                throw Sentence.refusal("{joint} goes with a single {n}.");
            }
            return LawReports.bySize(
                    report,
                    n -> study.law(hypotheses, alternative.withSampleSize(n)),
                    given,
                    alternative.sampleSizeMeaning(),
                    gamma,
                    lambda.share,
                    design.model(hypotheses));
        }
        Alternative sized = given.length == 0 ? alternative : alternative.withSampleSize(given[0]);
        ErrorLaw law = joint ? study.completeLaw(hypotheses, sized) : study.law(hypotheses, sized);
        LawReports.addTo(report, law, gamma, lambda.share, design.model(hypotheses))
                .charts(() -> LawReports.charts(
                        law, design.rho() == 0 ? null : study.withCorrelation(0).law(hypotheses, sized)));
        if (given.length == 1) {
            report.chart(() -> LawReports.curve(
                    study, hypotheses, alternative, given[0], "average power", ErrorLaw::averagePower));
        }
        return joint ? LawReports.withJointLaw(report, law) : report;
    }
}

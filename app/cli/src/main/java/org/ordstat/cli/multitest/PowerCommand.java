package org.ordstat.cli.multitest;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.ColumnOption;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.multitest.power.ErrorLaw;
import org.ordstat.multitest.power.Hypotheses;
import org.ordstat.multitest.power.Study;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "power",
        description = "The exact error rates and power of a multiple test.",
        footer = "  ordstat multitest power --m 2000 --m0 1800 --alt t:effect=1,groups=2 --n 20")
final class PowerCommand extends ReportingCommand {
    private static final int FDP_STEPS = 200;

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
            description = "Also the whole joint law of rejections and false rejections, with nothing dropped.")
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
            return curve(report, study, hypotheses, alternative, given);
        }
        Alternative sized = given.length == 0 ? alternative : alternative.withSampleSize(given[0]);
        ErrorLaw law = joint ? study.completeLaw(hypotheses, sized) : study.law(hypotheses, sized);
        double fdr = law.fdr();
        double power = law.averagePower();
        double lambdaPower = law.lambdaPower(lambda.share);
        double exceedance = law.fdpExceedance(gamma);
        report.show("fdr", "false discovery rate", fdr)
                .show("fwer", "family-wise error rate", law.fwer())
                .show("fdp_sd", "FDP, standard deviation", law.fdpStandardDeviation())
                .show("fdp_q95", "FDP, 95% quantile", law.fdpQuantile(0.95))
                .field("fdp_exceedance", exceedance)
                .line("P(FDP > " + Wording.number(gamma) + ")", resolved(exceedance, law), "")
                .show("expected_rejections", "expected rejections", law.expectedRejections())
                .show("average_power", "average power", power)
                .field("lambda_power", lambdaPower)
                .line("P(finding " + Wording.percent(lambda.share) + ")", resolved(lambdaPower, law), "")
                .field("error", law.error())
                .qualifiedBy(law)
                .charts(() -> List.of(
                        fdpChart(
                                law,
                                design.rho() == 0
                                        ? null
                                        : study.withCorrelation(0).law(hypotheses, sized)),
                        rejectionChart(law)))
                .finding("On average the test finds " + Wording.percent(power) + " of the false hypotheses, and "
                        + Wording.percent(fdr) + " of its rejections are false. More than " + Wording.percent(gamma)
                        + " are false with a chance "
                        + (exceedance < 1e-5 ? "below 0.001%" : "of " + Wording.percent(exceedance)) + "."
                        + design.model(hypotheses));
        if (given.length == 1) {
            report.chart(() -> SampleSizeCommand.curve(
                    study, hypotheses, alternative, given[0], "average power", ErrorLaw::averagePower));
        }
        return joint ? withJointLaw(report, law, hypotheses.count() + 1) : report;
    }

    private Report curve(Report report, Study study, Hypotheses hypotheses, Alternative alternative, int[] given) {
        if (joint) {
            throw Sentence.refusal("{joint} goes with a single {n}.");
        }
        Map<String, ToDoubleFunction<ErrorLaw>> measures = new LinkedHashMap<>();
        measures.put("average_power", ErrorLaw::averagePower);
        measures.put("lambda_power", law -> law.lambdaPower(lambda.share));
        measures.put("expected_rejections", ErrorLaw::expectedRejections);
        measures.put("fdr", ErrorLaw::fdr);
        measures.put("fwer", ErrorLaw::fwer);
        measures.put("fdp_exceedance", law -> law.fdpExceedance(gamma));
        measures.put("error", ErrorLaw::error);
        // A law may be large, so only its figures are kept.
        Map<String, double[]> figures = new LinkedHashMap<>();
        for (int row = 0; row < given.length; row++) {
            ErrorLaw law = study.law(hypotheses, alternative.withSampleSize(given[row]));
            for (Map.Entry<String, ToDoubleFunction<ErrorLaw>> measure : measures.entrySet()) {
                figures.computeIfAbsent(measure.getKey(), key -> new double[given.length])[row] =
                        measure.getValue().applyAsDouble(law);
            }
            report.qualifiedBy(law);
        }
        ResultTable table = ResultTable.ofRows(given.length).column("n", row -> given[row]);
        report.field("n", given);
        figures.forEach((key, values) ->
                report.field(key, values).table(table.column(key, values).shownInText()));
        double[] powers = Objects.requireNonNull(figures.get("average_power"));
        return report.chart(() -> Chart.titled(
                                "Power against the sample size",
                                "sample size " + alternative.sampleSizeMeaning(),
                                "average power")
                        .points(
                                "exact power",
                                IntStream.of(given).asDoubleStream().toArray(),
                                powers))
                .finding("The average power goes from " + Wording.percent(powers[0]) + " at n = "
                        + Wording.count(given[0]) + " to " + Wording.percent(powers[given.length - 1]) + " at n = "
                        + Wording.count(given[given.length - 1]) + "." + design.model(hypotheses));
    }

    /** A chance near the dropped mass has no digits to show. */
    private static String resolved(double chance, ErrorLaw law) {
        double least = law.error() < 1e-12 ? 1e-12 : Math.max(1e-6, law.error());
        return chance < least && law.error() > 0 ? "below " + Wording.number(least, 1) : Wording.number(chance);
    }

    private static Report withJointLaw(Report report, ErrorLaw law, int side) {
        double[][] chances = new double[side][side];
        for (int rejections = 0; rejections < side; rejections++) {
            int r = rejections;
            Arrays.setAll(chances[r], v -> law.chance(r, v));
        }
        int[] cells = IntStream.range(0, side * side)
                .filter(cell -> cell % side <= cell / side)
                .toArray();
        return report.field("joint", chances)
                .table(ResultTable.ofRows(cells.length)
                        .column("rejections", row -> cells[row] / side)
                        .column("false_rejections", row -> cells[row] % side)
                        .column("probability", row -> chances[cells[row] / side][cells[row] % side])
                        .shownInText());
    }

    static Chart fdpChart(ErrorLaw law, @Nullable ErrorLaw independent) {
        double end = Math.min(1, Math.max(0.01, 1.1 * law.fdpQuantile(0.999)));
        double[] proportions = IntStream.rangeClosed(0, FDP_STEPS)
                .mapToDouble(step -> Math.min(1, end * step / FDP_STEPS))
                .toArray();
        Chart chart = Chart.titled(
                        "The law of the false discovery proportion", "false discovery proportion x", "P(FDP > x)")
                .steps(
                        "exact law",
                        proportions,
                        Arrays.stream(proportions).map(law::fdpExceedance).toArray())
                .verticalMarks("its mean, the FDR", law.fdr())
                .caption("The FDR is only the mean: this is how often a single study does worse than each proportion.");
        return independent == null
                ? chart
                : chart.steps(
                        "without the correlation",
                        proportions,
                        Arrays.stream(proportions)
                                .map(independent::fdpExceedance)
                                .toArray());
    }

    private static Chart rejectionChart(ErrorLaw law) {
        double[] chances = law.rejectionChances(law.mostRejections());
        double visible = Arrays.stream(chances).max().orElseThrow() / 1000;
        int[] counts = IntStream.range(0, chances.length)
                .filter(r -> chances[r] > visible)
                .toArray();
        return Chart.titled("The number of rejections", "rejections", "probability")
                .bars(
                        "exact law",
                        IntStream.of(counts).asDoubleStream().toArray(),
                        IntStream.of(counts).mapToDouble(r -> chances[r]).toArray());
    }
}

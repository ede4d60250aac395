package org.ordstat.multitest.describe;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.multitest.power.ErrorLaw;
import org.ordstat.multitest.power.Hypotheses;
import org.ordstat.multitest.power.Study;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;

/** The error rates and the power of a planned study. {@code model} is the sentences on its assumptions that end a finding. */
public final class LawReports {
    private static final int FDP_STEPS = 200;

    private static final int CURVE_STEPS = 16;

    private LawReports() {}

    public static Report addTo(Report report, ErrorLaw law, double gamma, double share, String model) {
        double fdr = law.fdr();
        double power = law.averagePower();
        double lambdaPower = law.lambdaPower(share);
        double exceedance = law.fdpExceedance(gamma);
        return report.show("fdr", "false discovery rate", fdr)
                .show("fwer", "family-wise error rate", law.fwer())
                .show("fdp_sd", "FDP, standard deviation", law.fdpStandardDeviation())
                .show("fdp_q95", "FDP, 95% quantile", law.fdpQuantile(0.95))
                .field("fdp_exceedance", exceedance)
                .line("P(FDP > " + Wording.number(gamma) + ")", resolved(exceedance, law), "")
                .show("expected_rejections", "expected rejections", law.expectedRejections())
                .show("average_power", "average power", power)
                .field("lambda_power", lambdaPower)
                .line("P(finding " + Wording.percent(share) + ")", resolved(lambdaPower, law), "")
                .field("error", law.error())
                .qualifiedBy(law)
                .finding("On average the test finds " + Wording.percent(power) + " of the false hypotheses, and "
                        + Wording.percent(fdr) + " of its rejections are false. More than " + Wording.percent(gamma)
                        + " are false with a probability "
                        + (exceedance < 1e-5 ? "below 0.001%" : "of " + Wording.percent(exceedance)) + "."
                        + model);
    }

    /** {@code independent} is the same law without its correlation, if it has one. */
    public static List<Chart> charts(ErrorLaw law, @Nullable ErrorLaw independent) {
        return List.of(fdpChart(law, independent), rejectionChart(law));
    }

    /** The figures at each of several sample sizes. */
    public static Report bySize(
            Report report,
            IntFunction<ErrorLaw> lawAt,
            int[] given,
            String meaning,
            double gamma,
            double share,
            String model) {
        Map<String, ToDoubleFunction<ErrorLaw>> measures = new LinkedHashMap<>();
        measures.put("average_power", ErrorLaw::averagePower);
        measures.put("lambda_power", law -> law.lambdaPower(share));
        measures.put("expected_rejections", ErrorLaw::expectedRejections);
        measures.put("fdr", ErrorLaw::fdr);
        measures.put("fwer", ErrorLaw::fwer);
        measures.put("fdp_exceedance", law -> law.fdpExceedance(gamma));
        measures.put("error", ErrorLaw::error);
        // A law may be large, so only its figures are kept.
        Map<String, double[]> figures = new LinkedHashMap<>();
        for (int row = 0; row < given.length; row++) {
            ErrorLaw law = lawAt.apply(given[row]);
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
        return report.chart(
                        () -> Chart.titled("Power against the sample size", "sample size " + meaning, "average power")
                                .points(
                                        "exact power",
                                        IntStream.of(given).asDoubleStream().toArray(),
                                        powers))
                .finding("The average power goes from " + Wording.percent(powers[0]) + " at n = "
                        + Wording.count(given[0]) + " to " + Wording.percent(powers[given.length - 1]) + " at n = "
                        + Wording.count(given[given.length - 1]) + "." + model);
    }

    /** A chance near the dropped mass has no digits to show. */
    private static String resolved(double chance, ErrorLaw law) {
        double least = law.error() < 1e-12 ? 1e-12 : Math.max(1e-6, law.error());
        return chance < least && law.error() > 0 ? "below " + Wording.number(least, 1) : Wording.number(chance);
    }

    public static Report withJointLaw(Report report, ErrorLaw law) {
        int side = law.hypotheses().count() + 1;
        double[][] chances = new double[side][side];
        for (int rejections = 0; rejections < side; rejections++) {
            int r = rejections;
            Arrays.setAll(chances[r], v -> law.chance(r, v));
        }
        int[] cells = Indices.where(side * side, cell -> cell % side <= cell / side);
        return report.field("joint", chances)
                .table(ResultTable.ofRows(cells.length)
                        .column("rejections", row -> cells[row] / side)
                        .column("false_rejections", row -> cells[row] % side)
                        .column("probability", row -> chances[cells[row] / side][cells[row] % side])
                        .shownInText());
    }

    static Chart fdpChart(ErrorLaw law, @Nullable ErrorLaw independent) {
        double end = Math.min(1, Math.max(0.01, 1.1 * law.fdpQuantile(0.999)));
        double[] proportions = Vectors.of(FDP_STEPS + 1, step -> Math.min(1, end * step / FDP_STEPS));
        Chart chart = Chart.titled(
                        "The distribution of the false discovery proportion",
                        "false discovery proportion x",
                        "P(FDP > x)")
                .steps("exact distribution", proportions, Vectors.map(proportions, law::fdpExceedance))
                .verticalMarks("its mean, the FDR", law.fdr())
                .caption("The FDR is only the mean: this is how often a single study does worse than each proportion.");
        return independent == null
                ? chart
                : chart.steps(
                        "without the correlation", proportions, Vectors.map(proportions, independent::fdpExceedance));
    }

    private static Chart rejectionChart(ErrorLaw law) {
        double[] chances = law.rejectionChances(law.mostRejections());
        double visible = Vectors.max(chances) / 1000;
        int[] counts = Indices.where(chances.length, r -> chances[r] > visible);
        return Chart.titled("The number of rejections", "rejections", "probability")
                .bars(
                        "exact distribution",
                        IntStream.of(counts).asDoubleStream().toArray(),
                        Vectors.pick(chances, counts));
    }

    /** The power from the least sample size to twice {@code n}. */
    public static Chart curve(
            Study study,
            Hypotheses hypotheses,
            Alternative alternative,
            int n,
            String name,
            ToDoubleFunction<ErrorLaw> measure) {
        int least = alternative.leastSampleSize().orElse(1);
        int[] sizes = IntStream.rangeClosed(0, CURVE_STEPS)
                .map(step -> (int) Math.max(least, Math.min(Integer.MAX_VALUE, 2L * n * step / CURVE_STEPS)))
                .distinct()
                .toArray();
        double[] powers =
                Vectors.at(sizes, size -> study.figure(hypotheses, alternative.withSampleSize(size), measure));
        return Chart.titled("Power against the sample size", "sample size " + alternative.sampleSizeMeaning(), name)
                .line("exact power", IntStream.of(sizes).asDoubleStream().toArray(), powers)
                .highlights("n = " + n, new double[] {n}, new double[] {powers[Arrays.binarySearch(sizes, n)]});
    }
}

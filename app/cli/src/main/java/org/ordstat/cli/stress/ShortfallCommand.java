package org.ordstat.cli.stress;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.spi.description.Sentence;
import org.ordstat.stress.likelihood.Interval;
import org.ordstat.stress.reverse.Dependence;
import org.ordstat.stress.reverse.Shortfall;
import org.ordstat.stress.reverse.ShortfallOrder;
import org.ordstat.stress.reverse.TailRisk;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "shortfall",
        description =
                "Value at risk and expected shortfall, with each holding's part, and each factor's mean fall in that tail.",
        footer =
                "  ordstat stress shortfall examples/data/fund-returns.csv --weights 0.5,0.3,0.2 --quantile 0.8 --compare value,growth")
final class ShortfallCommand extends ReportingCommand {
    @Parameters(paramLabel = "FILE", description = LossOptions.FILE)
    Path file;

    @Option(names = "--confidence", paramLabel = "C", description = "The confidence level. Default: 0.95.")
    double confidence = 0.95;

    @Option(
            names = "--compare",
            split = ",",
            hideParamSyntax = true,
            paramLabel = "A,B,C",
            description = "Test the order of two factors' falls, or this order of more.")
    @Nullable
    List<String> compare;

    @Option(
            names = "--method",
            paramLabel = "LAW",
            description = "normal, laplace or t: add that law's values for large losses.")
    Shortfall.@Nullable Law law;

    @Option(names = "--df", paramLabel = "NU", description = "The degrees of freedom of --method t. Default: fitted.")
    @Nullable
    Double df;

    @Option(
            names = "--horizon",
            paramLabel = "H",
            description = "Simulate sums of H periods, with --filter from today's volatility. Default: 1.")
    int horizon = 1;

    @Mixin
    DependenceOption dependence;

    @Mixin
    LossOptions losses;

    @Override
    protected Report run(Invocation invocation) {
        if (df != null && law != Shortfall.Law.T) {
            throw Sentence.refusal("{df} belongs to {method t}.");
        }
        if (horizon != 1) {
            if (compare != null || law != null || dependence.kind != Dependence.NONE) {
                throw Sentence.refusal(
                        "{horizon} simulates, and has no intervals. Leave out {compare}, {method} and {dependence}; for periods that cluster, give {filter}.");
            }
            return HorizonReport.of(invocation, file, losses, horizon);
        }
        Book book = losses.read(invocation, file);
        Factors factors = book.factors();
        Shortfall shortfall = (losses.quantile == null
                        ? Shortfall.of(book.history(), book.level())
                        : Shortfall.atQuantile(book.history(), losses.quantile))
                .withDependence(dependence.kind)
                .withExecution(invocation.execution());
        TailRisk risk = shortfall.risk(confidence);
        List<Shortfall.Moments> observed = shortfall.observed();
        List<Integer> ranking = shortfall.ranking();
        Intervals intervals = Intervals.of(factors, shortfall.region(), confidence);
        Report report = book.report(lead(risk, intervals))
                .field("mes", means(observed))
                .field("mvs", variances(observed))
                .field("ranking", ranking.stream().map(factors::name).toList());
        Optional<Contributions> parts = shortfall.contributions().map(values -> new Contributions(factors, values));
        parts.ifPresent(held -> held.addTo(report));
        intervals.addTo(report, "Marginal expected shortfall", "mean fall in the tail");
        dependence.addTo(report);
        report.qualifiedBy(risk);
        List<Double> leads = IntStream.range(1, ranking.size())
                .mapToObj(k ->
                        shortfall.compare(ranking.get(k - 1), ranking.get(k)).confidence())
                .toList();
        report.field("ranking_confidence", leads);
        ResultTable table = intervals
                .addTo(factors.table()
                        .column("rank", j -> ranking.indexOf(j) + 1)
                        .column("mes", means(observed)))
                .column("mvs", variances(observed))
                .column(
                        "confidence_over_next",
                        j -> ranking.indexOf(j) < leads.size() ? leads.get(ranking.indexOf(j)) : null);
        if (law != null) {
            Shortfall.Asymptote limit = (df == null ? shortfall : shortfall.withDegreesOfFreedom(df)).asymptote(law);
            report.field("asymptotic_mes", means(limit.factors()))
                    .field("asymptotic_mvs", variances(limit.factors()))
                    .qualifiedBy(limit);
            if (law == Shortfall.Law.T) {
                report.show("df", "degrees of freedom", limit.degreesOfFreedom());
            }
            table.column("asymptotic_mes", means(limit.factors())).column("asymptotic_mvs", variances(limit.factors()));
        }
        parts.filter(held -> factors.size() > 1).ifPresent(held -> held.addTo(table));
        String finding = (losses.quantile == null
                        ? "A period that loses " + factors.amount(risk.valueAtRisk()) + " or more loses "
                        : "The worst " + Wording.percent(1 - losses.quantile) + " of the periods lose ")
                + factors.amount(risk.expectedShortfall()) + " on average."
                + (parts.isPresent()
                        ? parts.get().finding()
                        : factors.size() == 1
                                ? ""
                                : " " + factors.name(ranking.get(0)) + " falls most in the tail, by "
                                        + factors.amount(
                                                observed.get(ranking.get(0)).mean()) + " on average.");
        if (compare != null && compare.size() > 2) {
            int[] order = compare.stream()
                    .mapToInt(name -> factors.index("compare", name))
                    .toArray();
            finding += addOrder(
                    report, IntStream.of(order).mapToObj(factors::name).toList(), shortfall.compareOrder(order));
        } else if (compare != null) {
            int[] pair = factors.pair("compare", compare);
            finding += addComparison(report, factors, shortfall.compare(pair[0], pair[1]));
        }
        return report.table(table).chart(book::lossChart).finding(finding);
    }

    private static Report lead(TailRisk risk, Intervals intervals) {
        Report report = Report.titled("Expected shortfall");
        Factors factors = intervals.factors();
        Function<Interval, String> remark = ends -> intervals.percent() + " interval " + factors.amount(ends.lower())
                + " to " + factors.amount(ends.upper());
        Optional<Interval> level = risk.valueAtRiskInterval();
        level.ifPresent(ends -> report.line("value at risk", factors.amount(risk.valueAtRisk()), remark.apply(ends)));
        return report.field("loss_level", risk.valueAtRisk())
                .field("loss_level_lower", level.map(Interval::lower).orElse(null))
                .field("loss_level_upper", level.map(Interval::upper).orElse(null))
                .field("expected_shortfall", risk.expectedShortfall())
                .field(
                        "expected_shortfall_lower",
                        risk.expectedShortfallInterval().lower())
                .field(
                        "expected_shortfall_upper",
                        risk.expectedShortfallInterval().upper())
                .line(
                        "expected shortfall",
                        factors.amount(risk.expectedShortfall()),
                        remark.apply(risk.expectedShortfallInterval()));
    }

    private String addComparison(Report report, Factors factors, Shortfall.Comparison comparison) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("higher", factors.name(comparison.higher()));
        fields.put("lower", factors.name(comparison.lower()));
        fields.put("statistic", comparison.statistic());
        fields.put("confidence", comparison.confidence());
        fields.put("p_value", comparison.pValue());
        String order = factors.name(comparison.higher()) + " above " + factors.name(comparison.lower());
        report.field("comparison", fields)
                .line(
                        order,
                        percent(comparison.confidence()),
                        "confidence; p-value of a tie " + Wording.number(comparison.pValue(), 3));
        return " The ranking of " + order + (comparison.pValue() < 1 - confidence ? " is" : " is not")
                + " significant at the " + Wording.percent(1 - confidence) + " level.";
    }

    private String addOrder(Report report, List<String> names, ShortfallOrder order) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("order", names);
        fields.put("in_order", order.inOrder());
        fields.put("statistic", order.statistic());
        fields.put("confidence", order.confidence());
        fields.put("p_value", order.pValue());
        String words = String.join(" above ", names);
        report.field("comparison", fields)
                .line(words, percent(order.confidence()), "confidence; p-value " + Wording.number(order.pValue(), 3));
        return order.inOrder()
                ? " The ranking of " + words + (order.pValue() < 1 - confidence ? " is" : " is not")
                        + " significant at the " + Wording.percent(1 - confidence) + " level."
                : " The falls are not in the order " + String.join(", ", names) + ".";
    }

    private static String percent(double confidence) {
        return confidence > 0.999 ? "over 99.9%" : Wording.percent(confidence);
    }

    private static double[] means(List<Shortfall.Moments> moments) {
        return moments.stream().mapToDouble(Shortfall.Moments::mean).toArray();
    }

    private static double[] variances(List<Shortfall.Moments> moments) {
        return moments.stream().mapToDouble(Shortfall.Moments::variance).toArray();
    }
}

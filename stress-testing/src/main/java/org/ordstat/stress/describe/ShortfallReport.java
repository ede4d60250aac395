package org.ordstat.stress.describe;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.likelihood.Interval;
import org.ordstat.stress.reverse.Shortfall;
import org.ordstat.stress.reverse.ShortfallOrder;
import org.ordstat.stress.reverse.TailRisk;

/** The expected shortfall of one period, and each factor's part in it. */
public record ShortfallReport(LossTail book, Shortfall shortfall, double confidence) {
    /** With the asymptote under a law, if there is one, and a comparison of the named factors, if there are any. */
    public Report of(Shortfall.@Nullable Law law, List<String> compare) {
        Factors factors = book.factors();
        TailRisk risk = shortfall.risk(confidence);
        List<Shortfall.Moments> observed = shortfall.observed();
        List<Integer> ranking = shortfall.ranking();
        Intervals intervals = Intervals.of(factors, shortfall.region(), confidence);
        Report report = book.report(lead(risk, factors, intervals.percent() + " interval "))
                .field("mes", means(observed))
                .field("mvs", variances(observed))
                .field("ranking", ranking.stream().map(factors::name).toList());
        Optional<Contributions> parts = shortfall.contributions().map(values -> new Contributions(factors, values));
        parts.ifPresent(held -> held.addTo(report));
        intervals.addTo(report, "Marginal expected shortfall", "mean fall in the tail");
        intervals.addDependence(report);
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
            Shortfall.Asymptote limit = shortfall.asymptote(law);
            report.field("asymptotic_mes", means(limit.factors()))
                    .field("asymptotic_mvs", variances(limit.factors()))
                    .qualifiedBy(limit);
            if (law == Shortfall.Law.T) {
                report.estimate("df", "degrees of freedom", limit.degreesOfFreedom());
            }
            table.column("asymptotic_mes", means(limit.factors())).column("asymptotic_mvs", variances(limit.factors()));
        }
        parts.filter(held -> factors.size() > 1).ifPresent(held -> held.addTo(table));
        String finding = (shortfall.quantile().isEmpty()
                        ? "A period that loses " + factors.amount(risk.valueAtRisk()) + " or more loses "
                        : "The worst "
                                + Wording.percent(1 - shortfall.quantile().getAsDouble()) + " of the periods lose ")
                + factors.amount(risk.expectedShortfall()) + " on average."
                + (parts.isPresent()
                        ? parts.get().finding()
                        : factors.size() == 1
                                ? ""
                                : " " + factors.name(ranking.get(0)) + " falls most in the tail, by "
                                        + factors.amount(
                                                observed.get(ranking.get(0)).mean()) + " on average.");
        if (compare.size() > 2) {
            int[] order = compare.stream()
                    .mapToInt(name -> factors.index("compare", name))
                    .toArray();
            finding += addOrder(report, Lists.at(order, factors::name), shortfall.compareOrder(order));
        } else if (!compare.isEmpty()) {
            int[] pair = factors.pair("compare", compare);
            finding += addComparison(report, factors, shortfall.compare(pair[0], pair[1]));
        }
        return report.table(table).chart(book::lossChart).finding(finding);
    }

    static Report lead(TailRisk risk, Factors factors, String interval) {
        Report report = Report.titled("Expected shortfall");

        Function<Interval, String> remark =
                ends -> interval + factors.amount(ends.lower()) + " to " + factors.amount(ends.upper());
        Optional<Interval> level = risk.valueAtRiskInterval();
        level.ifPresent(ends -> report.line("value at risk", factors.amount(risk.valueAtRisk()), remark.apply(ends)));
        return report.field("value_at_risk", level.isEmpty() ? null : risk.valueAtRisk())
                .field("loss_level", risk.lossLevel())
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
        Map<String, @Nullable Object> fields = Report.members(
                "higher",
                factors.name(comparison.higher()),
                "lower",
                factors.name(comparison.lower()),
                "statistic",
                comparison.statistic(),
                "confidence",
                comparison.confidence(),
                "p_value",
                comparison.pValue());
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
        Map<String, @Nullable Object> fields = Report.members(
                "order",
                names,
                "in_order",
                order.inOrder(),
                "statistic",
                order.statistic(),
                "confidence",
                order.confidence(),
                "p_value",
                order.pValue());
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

    static double[] means(List<Shortfall.Moments> moments) {
        return Vectors.ofEach(moments, Shortfall.Moments::mean);
    }

    static double[] variances(List<Shortfall.Moments> moments) {
        return Vectors.ofEach(moments, Shortfall.Moments::variance);
    }
}

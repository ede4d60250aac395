package org.ordstat.homogeneity.describe;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.homogeneity.twosample.TestResult;
import org.ordstat.homogeneity.twosample.TestedVariable;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.MultipleTest;
import org.ordstat.spi.Tail;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Wording;

/** A test of two samples. {@code subject} is what it compares, such as the mean. */
public record TestReports(TwoSamples pair, String subject, Tail direction, double alpha) {
    public Report of(String title, TestResult result) {
        boolean rejected = result.pValue() <= alpha;
        return addBasis(
                        addTo(pair.report(title), result)
                                .field(
                                        "alternative",
                                        direction == Tail.BOTH
                                                ? "two-sided"
                                                : direction == Tail.LOWER ? "less" : "greater"),
                        result)
                .field("rejected", rejected)
                .chart(pair::distributionFunctions)
                .finding(finding(rejected) + " at the " + Wording.percent(alpha) + " level.");
    }

    static Report addTo(Report report, TestResult result) {
        return report.estimate("statistic", "statistic", result.statistic())
                .field("p_value", result.pValue())
                .qualifiedBy(result);
    }

    static Report addBasis(Report report, TestResult result) {
        return report.field("p_error", result.pValueError())
                .field("p_basis", Wording.word(result.basis()))
                .line("p-value", Wording.chance(result.pValue(), Math.log10(result.pValue())), remark(result));
    }

    public Report ofEach(String title, List<String> variables, List<TestedVariable> results, MultipleTest multiple) {
        List<Map<String, @Nullable Object>> rows = rows(results);
        IntStream.range(0, rows.size())
                .forEach(row -> rows.get(row).put("rejected", results.get(row).adjusted() <= alpha));
        long rejected =
                results.stream().filter(tested -> tested.adjusted() <= alpha).count();
        return ByColumn.addTo(
                        pair.report(title + " of " + Wording.count(results.size(), "variable"), variables),
                        results,
                        rows)
                .show("rejections", "rejected", rejected, multiple.title())
                .finding(
                        finding(rejected > 0)
                                + (rejected > 0
                                        ? ", for " + Wording.count(rejected) + " of the variables, at the "
                                                + Wording.percent(alpha) + " level over all variables."
                                        : " in any one variable, at the " + Wording.percent(alpha)
                                                + " level. The command \"homogeneity reweight\" tests their joint distribution."));
    }

    static List<Map<String, @Nullable Object>> rows(List<TestedVariable> results) {
        return results.stream()
                .map(tested -> Report.members(
                        "name",
                        tested.name(),
                        "statistic",
                        tested.result().statistic(),
                        "p_value",
                        tested.result().pValue(),
                        "p_error",
                        tested.result().pValueError(),
                        "p_basis",
                        Wording.word(tested.result().basis()),
                        "adjusted",
                        tested.adjusted()))
                .toList();
    }

    private String finding(boolean rejected) {
        if (direction == Tail.BOTH) {
            return (rejected ? "The samples differ" : "The test finds no difference") + " in " + subject;
        }
        return (rejected ? "The test finds" : "The test does not find") + " that "
                + pair.names().xName() + " is " + (direction == Tail.LOWER ? "below" : "above")
                + " " + pair.names().yName() + " in " + subject;
    }

    private static String remark(TestResult result) {
        return switch (result.basis()) {
            case EXACT ->
                result.assumes().contains(Assumption.EXPONENTIAL_VALUES)
                        ? "if both samples are exponential"
                        : "exact, given the ties";
            case PERMUTATIONS -> "by permutation, standard error " + Wording.number(result.pValueError(), 2);
            case ASYMPTOTIC -> "from the asymptotic distribution";
            case NORMAL_THEORY -> "if both samples are normal";
        };
    }
}

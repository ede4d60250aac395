package org.ordstat.timeseries.describe;

import java.util.Comparator;
import java.util.List;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.DataRows;
import org.ordstat.spi.description.Positions;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;
import org.ordstat.timeseries.volatility.ChangeStatistic;
import org.ordstat.timeseries.volatility.Constancy;
import org.ordstat.timeseries.volatility.Regimes;
import org.ordstat.timeseries.volatility.Segment;

/** A test of constancy, and the regimes between breaks. */
public final class BreakReports {
    private BreakReports() {}

    public static Report of(Regimes regimes, Subject subject) {
        DataRows data = subject.data();
        Report report = subject.lead("Breaks in the " + subject.name() + " of "
                        + data.names().get(0) + ", " + Wording.count(data.size(), "value"))
                .field("breaks", after(regimes.breaks()))
                .show("labels", "breaks after", Lists.at(regimes.breaks(), position -> data.label(position - 1)));
        return addTo(report, regimes, data)
                .chart(() -> marked(new Segments(data, regimes.segments()).chart("regime", subject), regimes, data))
                .finding(finding(regimes, data, subject) + lasting(regimes));
    }

    static Report of(Regimes regimes) {
        DataRows data = positions(regimes.segments());
        return addTo(
                        Report.titled("Breaks in " + Wording.count(data.size(), "value"))
                                .field("n", data.size())
                                .show("breaks", "breaks after", after(regimes.breaks())),
                        regimes,
                        data)
                .chart(() -> marked(new Segments(data, regimes.segments()).volatilities("regime"), regimes, data))
                .finding("The series has " + Wording.count(regimes.segments().size(), "regime") + "."
                        + lasting(regimes));
    }

    private static Positions after(int[] breaks) {
        return Positions.of(Indices.map(breaks, count -> count - 1));
    }

    private static Chart marked(Chart chart, Regimes regimes, DataRows data) {
        return regimes.underGarch().isEmpty()
                ? chart
                : chart.verticalMarks("lasting break", Vectors.pick(data.axis(), regimes.lastingBreaks()))
                        .caption("The volatility clusters, so the regimes only describe it. "
                                + (regimes.lastingBreaks().length == 0
                                        ? "No break lasts."
                                        : "The vertical lines are the breaks that last."));
    }

    private static String lasting(Regimes regimes) {
        int count = regimes.lastingBreaks().length;
        return regimes.underGarch().isEmpty()
                ? ""
                : count == 0
                        ? " Clusters of a stationary GARCH could explain them all, so no break is shown to last."
                        : " Clusters do not explain them all: there " + (count == 1 ? "is " : "are ")
                                + Wording.count(count, "lasting break") + ".";
    }

    private static Report addTo(Report report, Regimes regimes, DataRows data) {
        report.field("lasting_breaks", after(regimes.lastingBreaks()))
                .field(
                        "garch_p_value",
                        regimes.underGarch().map(Regimes.UnderGarch::pValue).orElse(null));
        regimes.underGarch()
                .ifPresent(found -> report.line(
                                "lasting breaks after",
                                found.breaks().stream()
                                        .map(index -> data.label(index - 1))
                                        .toList(),
                                "under the GARCH null")
                        .line("p-value of a stationary GARCH", Wording.estimate(found.pValue()), ""));
        return report.field(
                        "segments",
                        regimes.segments().stream()
                                .map(segment -> Report.members(
                                        "from",
                                        Positions.of(segment.from()),
                                        "to",
                                        Positions.of(segment.to() - 1),
                                        "volatility",
                                        segment.volatility(),
                                        "estimate",
                                        segment.estimate()))
                                .toList())
                .show("cost", "cost", regimes.cost())
                .table(new Segments(data, regimes.segments())
                        .table()
                        .ofEstimates()
                        .shownInText())
                .qualifiedBy(regimes);
    }

    private static String finding(Regimes regimes, DataRows data, Subject subject) {
        if (regimes.segments().size() == 1) {
            return "No break in the " + subject.name() + " was found."
                    + (subject.allowsForClusters()
                            ? " A stationary GARCH explains the series; with high persistence, a break cannot be told from a cluster."
                            : "");
        }
        Segment highest = regimes.segments().stream()
                .max(Comparator.comparingDouble(Segment::estimate))
                .orElseThrow();
        return "The series falls into " + regimes.segments().size() + " regimes. The " + subject.name()
                + " is highest from " + data.label(highest.from()) + " to " + data.label(highest.to() - 1) + ".";
    }

    public static Report of(
            Constancy result, Subject subject, ChangeStatistic statistic, int permutations, double alpha) {
        DataRows data = subject.data();
        boolean garch = subject.allowsForClusters();
        Report report = subject.lead((garch ? "Test of a stationary GARCH" : "Test of constant " + subject.name())
                + " on " + Wording.count(data.size(), "value") + " of "
                + data.names().get(0));
        return addTo(
                        report,
                        result,
                        data,
                        garch ? "for jumps in scale" : Wording.word(statistic),
                        statistic == ChangeStatistic.CUSUM && !garch
                                ? "asymptotic"
                                : "± " + Wording.number(result.pValueError(), 2) + ", "
                                        + Wording.count(permutations, garch ? "simulation" : "permutation"))
                .chart(() -> new Segments(data, result.blocks()).chart("block", subject))
                .finding(finding(result, alpha, subject));
    }

    static Report of(Constancy result) {
        DataRows data = positions(result.blocks());
        return addTo(
                        Report.titled("Test of constancy on " + Wording.count(data.size(), "value"))
                                .field("n", data.size()),
                        result,
                        data,
                        "",
                        "± " + Wording.number(result.pValueError(), 2))
                .chart(() -> new Segments(data, result.blocks()).volatilities("block"));
    }

    private static Report addTo(Report report, Constancy result, DataRows data, String statistic, String basis) {
        report.estimate("statistic", "statistic", result.statistic(), statistic)
                .estimate("p_value", "p-value", result.pValue(), basis)
                .field("p_error", result.pValueError())
                .field(
                        "garch_p_value",
                        result.garchPValue().isPresent() ? result.garchPValue().getAsDouble() : null);
        result.garchPValue().ifPresent(p -> report.line("p-value of a stationary GARCH", Wording.estimate(p), ""));
        return report.field(
                        "block_estimates",
                        result.blocks().stream().map(Segment::estimate).toList())
                .table(new Segments(data, result.blocks()).table())
                .qualifiedBy(result);
    }

    private static DataRows positions(List<Segment> segments) {
        return DataRows.numbered(segments.get(segments.size() - 1).to(), 0, column -> new double[0]);
    }

    private static Sentence finding(Constancy result, double alpha, Subject subject) {
        String level = " at the " + Wording.percent(alpha) + " level.";
        boolean rejected = result.garchPValue().orElse(result.pValue()) <= alpha;
        if (result.garchPValue().isPresent() && result.pValue() <= alpha) {
            return Sentence.of(
                    rejected
                            ? "The volatility is not constant, and the clusters of a stationary GARCH do not explain that{} The command timeseries breaks finds where it changes."
                            : "The volatility is not constant, but the clusters of a stationary GARCH could explain that, so no lasting change is shown{}",
                    level);
        }
        if (subject.allowsForClusters() || result.garchPValue().isPresent()) {
            return Sentence.of(
                    rejected
                            ? "A stationary GARCH does not explain the series{} The command timeseries breaks {null garch} finds where its scale jumps."
                            : "The series is consistent with a stationary GARCH{} With high persistence, a break cannot be told from a cluster.",
                    level);
        }
        return Sentence.of(
                rejected
                        ? "The {} is not constant{} The command timeseries breaks finds where it changes."
                        : "The series is consistent with a constant {}{}",
                subject.name(),
                level);
    }
}

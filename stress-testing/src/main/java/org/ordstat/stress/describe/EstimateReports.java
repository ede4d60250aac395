package org.ordstat.stress.describe;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.reverse.History;
import org.ordstat.stress.reverse.RevaluedScenario;
import org.ordstat.stress.reverse.StressEstimate;
import org.ordstat.stress.skew.Portfolio;

/** A scenario that was estimated from a history. {@code scaling} says how a tail mean was scaled, and {@code dfOrigin} where ν is from, and {@code limited} whether limits were given. */
public record EstimateReports(
        LossTail book, StressEstimate estimate, String scaling, String dfOrigin, boolean limited) {
    /**
     * What is asked of the confidence region.
     *
     * @param pair the factors whose contour is wanted, with so many {@code points}
     * @param point a scenario to test
     * @param line scenarios along the subspace, or none
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Asked(
            double confidence,
            boolean simultaneous,

            int @Nullable [] pair,
            int points,
            double @Nullable [] point,
            List<double[]> line) {}

    public Report scenario() {
        return describe(
                        opening("The most likely loss scenario"),
                        book.factors(),
                        estimate.scenario(),
                        book.history().portfolio(),
                        book.level(),
                        estimate.scenarios())
                .chart(book::lossChart);
    }

    public Report region(Asked asked) {
        Factors factors = book.factors();
        History history = book.history();
        double confidence = asked.confidence;
        double[] point = asked.point;
        List<double[]> line = asked.line;
        int[] plane = asked.pair == null ? Indices.below(factors.size()) : asked.pair;
        double[] move = estimate.scenario();
        Intervals intervals = Intervals.of(factors, estimate.region(), confidence, asked.simultaneous);
        Report report = intervals.addTo(opening("Reverse stress test"), "The most likely scenario", "move");
        intervals.addDependence(report.field("simultaneous", asked.simultaneous));
        String finding = Scenarios.finding(factors, move, history.portfolio(), book.level())
                + (estimate.scenarios().size() > 1
                        ? WaysToLose.others(factors, estimate.scenarios())
                                + " The intervals are those of the first way alone."
                        : certainty(intervals));
        if (asked.pair != null) {
            report.caveats(intervals.region().select(plane).jointCaveats())
                    .field("pair", Lists.at(plane, factors::name))
                    .field("contour", intervals.region().select(plane).contour(confidence, asked.points));
        }
        if (point != null) {
            report.caveats(intervals.region().select(plane).jointCaveats());
            finding += " The tested point lies "
                    + (Intervals.addTest(
                                            report,
                                            "test",
                                            intervals.region().select(plane).test(point))
                                    < 1 - confidence
                            ? "outside"
                            : "inside")
                    + " the " + intervals.percent() + " region.";
        }
        if (!line.isEmpty()) {
            report.field("subspace", line)
                    .line("subspace, from", amounts(factors, line.get(0)), "")
                    .line(
                            "subspace, to",
                            amounts(factors, line.get(line.size() - 1)),
                            Wording.count(line.size(), "scenario"));
        }
        PairPlots plots = new PairPlots(intervals, List.of(history.rows()), List.of(history.tail(book.level())));
        List<int[]> pairs = asked.pair == null
                ? PairPlots.leading(Scenarios.byImportance(move, history.portfolio()))
                : List.of(plane);
        return report.table(Scenarios.withHoldings(
                        intervals.addTo(factors.table().column("scenario", move)), move, history.portfolio()))
                .charts(() -> pairs.stream().map(plots::of).toList())
                .charts(() -> pairs.stream()
                        .limit(1)
                        .map(two -> plots.closeUp(two)
                                .points("subspace", plots.shown(line, two[0]), plots.shown(line, two[1])))
                        .toList())
                .chart(book::lossChart)
                .finding(finding);
    }

    /** The report's opening: the data, the method and the scenario. */
    private Report opening(String title) {
        if (!estimate.scenarios().isEmpty()) {
            return withBookTail(WaysToLose.addTo(book.report(title), book.factors(), estimate));
        }
        Report report = book.report(title)
                .show(
                        "method",
                        "method",
                        estimate.method(),
                        switch (estimate.method()) {
                            case "moments" -> "from all rows";
                            case "tail-mean" -> "the mean of the tail rows, scaled back" + scaling;
                            default -> "the peak of the fitted density, given the loss";
                        })
                .field("scenario", estimate.scenario())
                .qualifiedBy(estimate);
        estimate.degreesOfFreedom().ifPresent(value -> report.estimate("df", "degrees of freedom", value, dfOrigin));
        book.history()
                .portfolio()
                .ifPresent(held -> report.field("scenario_loss", held.loss(estimate.scenario()))
                        .line("loss in the scenario", book.factors().amount(held.loss(estimate.scenario())), ""));
        estimate.fit()
                .ifPresent(fit -> Scenarios.underModel(
                        report.field("converged", fit.converged()),
                        fit.model(),
                        book.history().portfolio().orElseThrow(),
                        book.level(),
                        estimate.scenario()));
        estimate.mahalanobis()
                .ifPresent(distance -> report.estimate(
                        "mahalanobis",
                        "Mahalanobis distance",
                        distance,
                        estimate.fit().isPresent() ? "from the model's location" : "from the mean"));
        Scenarios.addLimits(
                report,
                book.factors(),
                estimate.atLimits(),
                limited || estimate.method().equals("moments"));
        return withBookTail(report);
    }

    private Report withBookTail(Report report) {
        OptionalDouble chance = estimate.bookProbability();
        chance.ifPresent(own -> report.line(
                "probability for this book",
                Wording.number(own, 3),
                Scenarios.oneIn(own) + "by a t fit to its own losses"
                        + (estimate.atLimits().isEmpty() ? "" : ", whatever the limits")));
        return report.field("book_probability", chance.isPresent() ? chance.getAsDouble() : null);
    }

    static Report describe(
            Report report,
            Factors factors,
            double[] move,
            Optional<Portfolio> portfolio,
            double level,
            List<RevaluedScenario> all) {
        portfolio.filter(held -> all.isEmpty()).ifPresent(held -> report.digest(Scenarios.digest(factors, move, held)));
        return report.table(WaysToLose.withOthers(
                        Scenarios.withHoldings(factors.table().column("scenario", move), move, portfolio), all))
                .chart(() -> Scenarios.chart(factors, move, portfolio))
                .charts(() -> portfolio
                        .filter(held -> move.length > Scenarios.MOST_SHOWN)
                        .map(held -> Scenarios.contributions(factors, move, held))
                        .stream()
                        .toList())
                .finding(Scenarios.finding(factors, move, portfolio, level) + WaysToLose.others(factors, all));
    }

    private static String amounts(Factors factors, double[] move) {
        return Arrays.stream(move).mapToObj(factors::amount).collect(Collectors.joining(", "));
    }

    private static String certainty(Intervals intervals) {
        String open = intervals.namesWhere(j -> intervals.byFactor().get(j).contains(0));
        return " At " + intervals.percent()
                + (intervals.simultaneous()
                        ? " confidence for all factors at once, "
                        : " confidence for one factor at a time, ")
                + (open.isEmpty()
                        ? intervals.simultaneous() ? "every move's direction is clear." : "no interval holds 0."
                        : "the direction is in doubt for " + open + ".");
    }
}

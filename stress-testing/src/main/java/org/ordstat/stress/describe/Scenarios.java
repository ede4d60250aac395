package org.ordstat.stress.describe;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.stress.skew.Scenario;
import org.ordstat.stress.skew.SkewModel;

/** How a scenario is put to a reader. */
final class Scenarios {
    private static final int MOST_NAMED = 6;

    private Scenarios() {}

    /** Adds what a model knows of its scenario. */
    static Scenario underModel(Report report, SkewModel model, Portfolio portfolio, double level) {
        Scenario scenario = model.mostLikelyScenario(portfolio, level);
        double logChance = model.logLossProbability(portfolio, level);
        double chance = Math.exp(logChance);
        report.field("binding", scenario.binding())
                .field("loss_probability", chance)
                .field("log_loss_probability", logChance)
                .line(
                        "chance of such a loss",
                        Wording.chance(chance, logChance / Math.log(10)),
                        chance > 1e-9 && chance < 0.5
                                ? "one period in " + Wording.number(1 / chance, 2) + ", under the model"
                                : "under the model")
                .show("mahalanobis", "Mahalanobis distance", scenario.mahalanobis(), "from the model's location")
                .field("log_density", scenario.logDensity());
        return scenario;
    }

    /** The factors, by the size of their part in the loss, or of their move if there are no weights. */
    static List<Integer> byImportance(double[] move, Optional<Portfolio> portfolio) {
        double[] parts = portfolio.map(held -> held.contributions(move)).orElse(move);
        return IntStream.range(0, move.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -Math.abs(parts[j])))
                .toList();
    }

    /** The largest moves, as the end of a sentence. */
    static String moves(Factors factors, double[] move, Optional<Portfolio> portfolio) {
        return byImportance(move, portfolio).stream()
                        .limit(MOST_NAMED)
                        .map(j -> factors.name(j) + " " + (move[j] > 0 ? "+" : "") + factors.amount(move[j]))
                        .collect(Collectors.joining(", "))
                + (move.length > MOST_NAMED
                        ? ", and " + Wording.count(move.length - MOST_NAMED, "other move") + "."
                        : ".");
    }

    static String finding(Factors factors, double[] move, Optional<Portfolio> portfolio, double level) {
        int first = byImportance(move, portfolio).get(0);
        return "The most likely way to lose " + factors.amount(level) + " or more is " + moves(factors, move, portfolio)
                + portfolio
                        .filter(held -> move.length > 1 && held.loss(move) > 0 && held.contributions(move)[first] > 0)
                        .map(held -> " " + factors.name(first) + " makes "
                                + Wording.percent(held.contributions(move)[first] / held.loss(move)) + " of the loss.")
                        .orElse("");
    }

    static ResultTable withHoldings(ResultTable table, double[] move, Optional<Portfolio> portfolio) {
        return portfolio
                .map(held -> table.column("weight", held.weights()).column("loss", held.contributions(move)))
                .orElse(table);
    }

    static Chart chart(Factors factors, double[] move) {

        return Chart.dots(
                        "The most likely scenario",
                        factors.axis("move"),
                        "factor",
                        factors.names(),
                        factors.shown(move))
                .caption("The command stress region adds confidence intervals.");
    }
}

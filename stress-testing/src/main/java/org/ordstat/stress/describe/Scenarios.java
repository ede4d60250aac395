package org.ordstat.stress.describe;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.stress.skew.SkewModel;

/** How a scenario is put to a reader. */
final class Scenarios {
    private static final int MOST_NAMED = 6;

    static final int MOST_SHOWN = 20;

    private Scenarios() {}

    /** Adds what a model knows of its scenario. */
    static void underModel(Report report, SkewModel model, Portfolio portfolio, double level, double[] move) {
        double logChance = model.logLossProbability(portfolio, level);
        double chance = Math.exp(logChance);
        report.field("binding", model.mostLikelyScenario(portfolio, level).binding())
                .field("loss_probability", chance)
                .field("log_loss_probability", logChance)
                .line(
                        "probability of such a loss",
                        Wording.chance(chance, logChance / Math.log(10)),
                        oneIn(chance) + "under the model")
                .field("log_density", model.logDensity(move));
    }

    static String oneIn(double chance) {
        return chance > 1e-9 && chance < 0.5 ? "one period in " + Wording.money(1 / chance, 2) + ", " : "";
    }

    /** Without limits, a model's {@code binding} says whether the loss is. */
    static void addLimits(Report report, Factors factors, List<Integer> atLimits, boolean listed) {
        List<String> names = atLimits.stream().map(factors::name).toList();
        if (listed || !names.isEmpty()) {
            report.field("binding", names);
        }
        if (!names.isEmpty()) {
            report.line("at a limit", Wording.names(names), "");
        }
    }

    /** The largest contributions in order, and the sum of the rest. */
    static ResultTable digest(Factors factors, double[] move, Portfolio held) {
        List<Integer> order = byImportance(move, Optional.of(held));
        double[] parts = held.contributions(move);
        double[] weights = held.weights();
        int shown = Math.min(MOST_SHOWN, move.length);
        return ResultTable.ofRows(Math.min(MOST_SHOWN + 1, move.length))
                .column(
                        "factor",
                        row -> row < shown ? factors.name(order.get(row)) : Wording.count(move.length - shown, "other"))
                .column("scenario", row -> row < shown ? Wording.money(move[order.get(row)], 6) : "")
                .column("weight", row -> row < shown ? Wording.money(weights[order.get(row)], 6) : "")
                .column(
                        "loss",
                        row -> Wording.money(
                                order.stream()
                                        .skip(row)
                                        .limit(row < shown ? 1 : move.length)
                                        .mapToDouble(j -> parts[j])
                                        .sum(),
                                6));
    }

    static Chart contributions(Factors factors, double[] move, Portfolio held) {
        ResultTable digest = digest(factors, move, held);
        double[] parts = held.contributions(move);
        double[] ordered = Vectors.ofEach(byImportance(move, Optional.of(held)), j -> parts[j]);
        return Chart.dots(
                        "The largest contributions to the loss",
                        factors.axis("loss"),
                        "factor",
                        Lists.of(
                                MOST_SHOWN,
                                row -> String.valueOf(digest.columns().get(0).apply(row))),
                        factors.shown(Arrays.copyOf(ordered, MOST_SHOWN)))
                .caption("The other " + Wording.count(move.length - MOST_SHOWN, "factor") + " together lose "
                        + factors.amount(Dots.sum(ordered, MOST_SHOWN, ordered.length)) + ".");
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
        return chart(factors, move, Optional.empty());
    }

    static Chart chart(Factors factors, double[] move, Optional<Portfolio> portfolio) {
        int[] shown = move.length <= MOST_SHOWN
                ? Indices.below(move.length)
                : byImportance(move, portfolio).stream()
                        .limit(MOST_SHOWN)
                        .mapToInt(j -> j)
                        .toArray();
        return Chart.dots(
                        "The most likely scenario"
                                + (shown.length < move.length
                                        ? ", in the " + MOST_SHOWN + " factors that matter most"
                                        : ""),
                        factors.axis("move"),
                        "factor",
                        Lists.at(shown, factors::name),
                        factors.shown(Vectors.pick(move, shown)))
                .caption("The command stress region adds confidence intervals.");
    }
}

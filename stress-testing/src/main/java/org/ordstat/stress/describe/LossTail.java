package org.ordstat.stress.describe;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.reverse.History;

/** A table's moves and losses, with the loss level that was asked for. */
public record LossTail(Ledger ledger, double level, String origin) {
    public static LossTail of(History history, double level) {
        return new LossTail(Ledger.of(history), level, "");
    }

    public static LossTail atQuantile(History history, double quantile) {
        return new LossTail(
                Ledger.of(history),
                history.lossQuantile(quantile),
                "the " + Wording.number(100 * quantile) + "% quantile of the observed losses");
    }

    public Factors factors() {
        return ledger.factors();
    }

    public History history() {
        return ledger.history();
    }
    /** A report that opens with what was asked, and of which data. */
    Report report(String title) {
        return report(Report.titled(title));
    }

    /** The same after what a report leads with. */
    Report report(Report lead) {
        Factors factors = factors();
        History history = history();
        int tail = history.tail(level).length;
        return ledger.addTo(lead)
                .field("loss_level", level)
                .line("loss level", factors.relative() ? factors.amount(level) : Wording.money(level, 6), origin)
                .show(
                        "tail_count",
                        "rows that lose as much",
                        tail,
                        "the worst, " + worstPeriod() + ", loses " + factors.amount(history.lossQuantile(1)));
    }

    private String worstPeriod() {
        double[] losses = history().losses();
        return ledger.data()
                .label(IntStream.range(0, losses.length)
                        .boxed()
                        .max(Comparator.comparingDouble(i -> losses[i]))
                        .orElseThrow());
    }

    Chart lossChart() {
        Factors factors = factors();
        double[] losses = history().losses();
        double[] rows = ledger.data().axis();
        int[] tail = Indices.where(losses.length, i -> losses[i] >= level);
        return Chart.titled("The loss in each period", "period", factors.axis("loss"))
                .datesOnX(ledger.data().hasDates())
                .bars("loss", rows, factors.shown(losses))
                .horizontalMarks("loss level", factors.shown(level))
                .highlights("tail", Vectors.pick(rows, tail), factors.shown(Vectors.pick(losses, tail)))
                .caption(
                        "A gain is a negative loss. Red dots that bunch together mean that the periods are not independent.");
    }
}

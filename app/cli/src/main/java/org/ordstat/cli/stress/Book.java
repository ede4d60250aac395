package org.ordstat.cli.stress;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.Wording;
import org.ordstat.stress.reverse.History;
/** A table's moves and losses, with the loss level that was asked for. */
record Book(Factors factors, History history, double level, String origin, List<String> periods, List<String> warnings) {
    /** A report that opens with what was asked, and of which data. */
    Report report(String title) {
        int tail = history.tail(level).length;
        return Report.titled(title)
                .field("columns", factors.names())
                .field("n", periods.size())
                .line("data", Wording.count(periods.size(), "row"), periods.get(0) + " to " + periods.get(periods.size() - 1))
                .show("loss_level", "loss level", level, origin)
                .show("tail_count", "rows that lose as much", tail, "the worst, " + worstPeriod() + ", loses " + Wording.number(history.lossQuantile(1), 3))
                .warnings(warnings);
    }

    private String worstPeriod() {
        double[] losses = history.losses();
        return periods.get(IntStream.range(0, losses.length).boxed().max(Comparator.comparingDouble(i -> losses[i])).orElseThrow());
    }

    Chart lossChart() {
        double[] losses = history.losses();
        double[] rows = IntStream.rangeClosed(1, losses.length).asDoubleStream().toArray();
        int[] tail = IntStream.range(0, losses.length).filter(i -> losses[i] >= level).toArray();
        return Chart.titled("The loss in each period", "period, from " + periods.get(0) + " to " + periods.get(periods.size() - 1), "loss")
                .bars("loss", rows, losses)
                .horizontalMarks("loss level", level)
                .highlights("tail", IntStream.of(tail).mapToDouble(i -> rows[i]).toArray(), IntStream.of(tail).mapToDouble(i -> losses[i]).toArray())
                .caption("A gain is a negative loss. Red dots that bunch together mean that periods are not independent, and that the intervals are too narrow.");
    }
}

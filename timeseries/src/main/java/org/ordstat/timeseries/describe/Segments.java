package org.ordstat.timeseries.describe;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.DataRows;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.timeseries.volatility.Segment;

/** Blocks or regimes of a series, as a table and as a figure. */
record Segments(DataRows data, List<Segment> segments) {
    ResultTable table() {
        ResultTable table = ResultTable.ofRows(segments.size())
                .positions("from", row -> segments.get(row).from())
                .positions("to", row -> segments.get(row).to() - 1);
        if (data.hasDates()) {
            table.column(
                            "first_date",
                            row -> data.label(segments.get(row).from()),
                            row -> data.typedLabel(segments.get(row).from()))
                    .column(
                            "last_date",
                            row -> data.label(segments.get(row).to() - 1),
                            row -> data.typedLabel(segments.get(row).to() - 1));
        }
        return table.column("volatility", row -> segments.get(row).volatility())
                .column("estimate", row -> segments.get(row).estimate());
    }

    /** Without the series' values. */
    Chart volatilities(String noun) {
        return Chart.titled("The volatility of each " + noun, "position", "volatility")
                .steps(
                        "volatility",
                        segments.stream()
                                .flatMapToDouble(segment -> DoubleStream.of(segment.from() + 1, segment.to()))
                                .toArray(),
                        segments.stream()
                                .flatMapToDouble(segment -> DoubleStream.of(segment.volatility(), segment.volatility()))
                                .toArray());
    }

    Chart chart(String noun, Subject subject) {
        double[] times = data.axis();
        double whole =
                subject.centred() ? Arrays.stream(data.column(0)).average().orElseThrow() : 0;
        boolean own = subject.findsCentres();
        double[] means = Vectors.ofEach(
                segments,
                segment -> own
                        ? Arrays.stream(data.column(0), segment.from(), segment.to())
                                .average()
                                .orElseThrow()
                        : whole);
        double[] edges = segments.stream()
                .flatMapToDouble(segment -> DoubleStream.of(times[segment.from()], times[segment.to() - 1]))
                .toArray();
        double[] widths = segments.stream()
                .flatMapToDouble(segment -> DoubleStream.of(2 * segment.volatility(), 2 * segment.volatility()))
                .toArray();
        String name = subject.valuesName();
        return Chart.titled(
                        own ? "The series, its mean and its spread" : "The series and its volatility",
                        data.hasDates() ? "date" : "position",
                        name)
                .datesOnX(data.hasDates())
                .points(name, times, data.column(0))
                .steps(
                        "±2 volatilities in each " + noun,
                        edges,
                        Vectors.of(widths.length, k -> means[k / 2] + widths[k]))
                .steps(
                        "±2 volatilities in each " + noun,
                        edges,
                        Vectors.of(widths.length, k -> means[k / 2] - widths[k]));
    }
}

package org.ordstat.cli.maldi;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.maldi.screen.Selection;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "select",
        description = "Test every channel, and select the markers by a multiple test. As CSV: all channels.",
        footer =
                "  ordstat maldi select examples/data/tissue.imzML --labels examples/data/tissue.csv --class tissue --steps tic")
final class SelectCommand extends ReportingCommand {
    /** The strongest markers, which are listed in the summary and drawn. */
    private static final int SHOWN = 4;

    @Mixin
    SpectraOptions input;

    @Mixin
    StatisticOptions statistic;

    @Mixin
    SelectionOptions options;

    @Override
    protected Report run(Invocation invocation) {
        Screening screening = options.applyTo(statistic.screening(invocation));
        Dataset data = input.readLabelled(invocation);
        Labels labels = input.labels(data);
        Selection selection = screening.select(data.spectra(), labels);
        double[] values = selection.statistics();
        double[] adjusted = selection.adjusted();
        int[] selected = selection.selected();
        int[] strongest = Arrays.stream(selection.ranking())
                .filter(channel -> Arrays.binarySearch(selected, channel) >= 0)
                .limit(SHOWN)
                .toArray();
        Map<String, Long> methods = selection.methods().stream()
                .collect(Collectors.groupingBy(
                        method -> method.name().toLowerCase(Locale.ROOT), TreeMap::new, Collectors.counting()));
        Report report = Report.titled(
                        "Screening of " + Wording.count(values.length, "channel") + " by " + statistic.title())
                .show("spectra", "spectra", labels.count())
                .show(
                        "positive",
                        "class 1",
                        input.positiveClass(data),
                        Wording.count(labels.positives()) + " of the spectra")
                .field("p_value_methods", methods)
                .line(
                        "p-values",
                        methods.entrySet().stream()
                                .map(entry -> Wording.count(entry.getValue()) + " " + entry.getKey())
                                .collect(Collectors.joining(", ")),
                        "")
                .show("count", "selected", selected.length);
        for (int channel : strongest) {
            report.line(
                    data.channelName(channel),
                    values[channel],
                    "adjusted p-value " + Wording.number(adjusted[channel], 2));
        }
        return report.field("selected", Dataset.positions(selected))
                .field("statistic", values)
                .field("p_value", selection.pValues())
                .field("adjusted", adjusted)
                .table(data.channelTable()
                        .column("statistic", values)
                        .column("p_value", selection.pValues())
                        .column("adjusted", adjusted)
                        .column("selected", channel -> adjusted[channel] <= options.level()))
                .chart(() ->
                        SpectrumCharts.mean(data, data.spectra().mean(invocation.execution()), "selected", selected))
                .chart(() -> scores(data, values, selected))
                .charts(() -> Arrays.stream(strongest)
                        .mapToObj(channel -> SpectrumCharts.ionImage(data, channel))
                        .toList())
                .warnings(input.warnings)
                .warnings(selection.warnings())
                .finding("The " + options.title() + " selects " + Wording.count(selected.length, "channel")
                        + ". With --format csv all channels are listed.");
    }

    private Chart scores(Dataset data, double[] values, int[] selected) {
        double[] mz = data.spectra().mz();
        Chart chart = Chart.titled("Each channel's statistic", data.axisLabel(), statistic.title())
                .points("channels", mz, values);
        return selected.length == 0
                ? chart
                : chart.highlights(
                        "selected", SpectrumCharts.pick(mz, selected), SpectrumCharts.pick(values, selected));
    }
}

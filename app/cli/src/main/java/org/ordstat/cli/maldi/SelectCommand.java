package org.ordstat.cli.maldi;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.maldi.screen.GroupMeans;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.maldi.screen.Selection;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.spi.description.Sentence;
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
    StudyOptions input;

    @Mixin
    SelectionOptions options;

    @Override
    protected Report run(Invocation invocation) {
        Screening screening = options.applyTo(input.screening(invocation));
        Labelled study = input.read(invocation);
        Dataset data = study.data();
        Labels labels = study.labels();
        Selection selection = screening.select(study.study());
        double[] values = selection.statistics();
        double[] adjusted = selection.adjusted();
        int[] selected = selection.selected();
        int[] strongest = Arrays.stream(selection.ranking())
                .filter(channel -> Arrays.binarySearch(selected, channel) >= 0)
                .limit(SHOWN)
                .toArray();
        Map<String, Long> methods = selection.methods().stream()
                .collect(Collectors.groupingBy(
                        method -> input.statistic.isModeratedT()
                                ? "t"
                                : method.name().toLowerCase(Locale.ROOT),
                        TreeMap::new,
                        Collectors.counting()));
        GroupMeans units =
                input.cohort.byGroup() ? GroupMeans.of(data.spectra(), labels, invocation.execution()) : null;
        boolean hasTwo = study.classes().size() == 2;
        String title = hasTwo ? input.statistic.title() : "the moderated F";
        Report report = Report.titled("Screening of " + Wording.count(values.length, "channel") + " by " + title);
        if (units == null) {
            report.show("spectra", "spectra", labels.count()).field("units", labels.count());
        } else {
            report.show(
                            "units",
                            "units",
                            labels.count(),
                            units.isPaired()
                                    ? (hasTwo ? "both" : "several") + " classes in each of "
                                            + Wording.count(
                                                    Set.copyOf(labels.groups()).size(), "group")
                                    : "one for each group")
                    .field("paired", units.isPaired());
        }
        if (hasTwo) {
            report.show(
                    "positive",
                    "class 1",
                    study.positive(),
                    Wording.count(labels.positives()) + " of the " + (units == null ? "spectra" : "units"));
        } else {
            report.line("classes", String.join(", ", study.classes()), "each against the first");
        }
        if (!input.cohort.covariates.isEmpty()) {
            List<String> terms = List.copyOf(labels.covariates().keySet());
            report.field("covariates", terms).line("adjusted for", String.join(", ", terms), "");
        }
        StatisticOptions.addDependence(report, selection.dependence(), "neighbouring pixels are alike")
                .field("classes", study.classes())
                .field("p_value_methods", methods)
                .line(
                        "p-values",
                        methods.entrySet().stream()
                                .map(entry -> Wording.count(entry.getValue()) + " "
                                        + (input.statistic.isModeratedT()
                                                ? "from the " + (hasTwo ? "t" : "F") + " law"
                                                : entry.getKey()))
                                .collect(Collectors.joining(", ")),
                        "")
                .show("count", "selected", selected.length);
        for (int channel : strongest) {
            report.line(
                    data.channelName(channel),
                    values[channel],
                    "adjusted p-value " + Wording.number(adjusted[channel], 2)
                            + (units == null || !hasTwo ? "" : EffectColumns.remark(units, channel)));
        }
        ResultTable table = data.channelTable()
                .column("statistic", values)
                .column("p_value", selection.pValues())
                .column("adjusted", adjusted)
                .column("selected", channel -> adjusted[channel] <= options.level());
        report.field("selected", Dataset.positions(selected))
                .field("statistic", values)
                .field("p_value", selection.pValues())
                .field("adjusted", adjusted);
        if (data.names().isEmpty()) {
            report.field("mz", data.spectra().mz());
        }
        BiConsumer<String, double[]> add = (name, column) -> {
            report.field(name, column);
            table.column(name, column);
        };
        if (units != null) {
            EffectColumns.of(units, input.statistic.isModeratedT()).forEach(add);
            report.charts(() ->
                    hasTwo ? List.of(CohortCharts.volcano(study, units.log2FoldChanges(), selection)) : List.of());
        }
        if (input.spectra.axis.peaks) {
            add.accept("mz_lower", study.study().axis().lowerBounds());
            add.accept("mz_upper", study.study().axis().upperBounds());
        }
        if (hasTwo) {
            table.column("positive", channel -> study.positive());
        }
        return report.table(table)
                .chart(() ->
                        SpectrumCharts.mean(data, data.spectra().mean(invocation.execution()), "selected", selected))
                .chart(() -> scores(data, title, values, selected))
                .charts(() -> units == null
                        ? List.of()
                        : Arrays.stream(strongest)
                                .mapToObj(channel -> CohortCharts.byGroup(study, channel))
                                .toList())
                .charts(() -> study.ionImages().apply(strongest))
                .with(study::addTo)
                .qualifiedBy(selection)
                .finding(Sentence.of(
                        "The {} selects {}. With {format csv} all channels are listed.",
                        options.title(),
                        Wording.count(selected.length, "channel")));
    }

    private static Chart scores(Dataset data, String title, double[] values, int[] selected) {
        double[] mz = data.spectra().mz();
        Chart chart = Chart.titled("Each channel's statistic", data.axisLabel(), title)
                .points("channels", mz, values);
        return selected.length == 0
                ? chart
                : chart.highlights(
                        "selected", SpectrumCharts.pick(mz, selected), SpectrumCharts.pick(values, selected));
    }
}

package org.ordstat.maldi.describe;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.ordstat.maldi.screen.GroupMeans;
import org.ordstat.maldi.screen.PixelDependence;
import org.ordstat.maldi.screen.Selection;
import org.ordstat.maldi.screen.Stability;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Execution;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Positions;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;

/** The channels that a screening selects, and how stable their ranking is. */
public final class SelectionReports {
    /** The strongest markers, which are listed in the summary and drawn. */
    private static final int SHOWN = 4;

    private SelectionReports() {}

    /** What the screening was: the titles of its statistic and its multiple test, its level, and how the spectra were made. */
    public record Asked(
            String statistic, boolean moderated, String procedure, double alpha, boolean byGroup, boolean picksPeaks) {}

    public static Report of(Labelled study, Selection selection, Asked asked, Execution execution) {
        Dataset data = study.data();
        Labels labels = study.labels();

        double[] values = selection.statistics();
        double[] adjusted = selection.adjusted();
        int[] selected = selection.selected();
        int[] strongest = Arrays.stream(selection.ranking())
                .filter(channel -> Arrays.binarySearch(selected, channel) >= 0)
                .limit(SHOWN)
                .toArray();
        Map<String, Long> methods = selection.methods().stream()
                .collect(Collectors.groupingBy(
                        method -> asked.moderated ? "t" : method.name().toLowerCase(Locale.ROOT),
                        TreeMap::new,
                        Collectors.counting()));
        GroupMeans units = asked.byGroup ? GroupMeans.of(data.spectra(), labels, execution) : null;
        boolean hasTwo = study.classes().size() == 2;
        String title = hasTwo ? asked.statistic : "the moderated F";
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
        List<String> terms = adjustedFor(labels, units != null && units.isPaired());
        if (!terms.isEmpty()) {
            report.field("covariates", terms).line("adjusted for", String.join(", ", terms), "");
        }
        addDependence(report, selection.dependence(), "neighbouring pixels are alike")
                .field("classes", study.classes())
                .field("p_value_methods", methods)
                .line(
                        "p-values",
                        methods.entrySet().stream()
                                .map(entry -> Wording.count(entry.getValue()) + " "
                                        + (asked.moderated
                                                ? "from the " + (hasTwo ? "t" : "F") + " distribution"
                                                : entry.getKey()))
                                .collect(Collectors.joining(", ")),
                        "")
                .show("count", "selected", selected.length);
        for (int channel : selected.length > 0
                ? strongest
                : Arrays.stream(selection.ranking()).limit(SHOWN).toArray()) {
            report.line(
                    data.channelName(channel),
                    "statistic " + Wording.number(values[channel], 4),
                    (selected.length > 0 ? "" : "not significant: ") + "adjusted p-value "
                            + Wording.number(adjusted[channel], 2)
                            + (units == null || !hasTwo ? "" : EffectColumns.remark(units, channel)));
        }
        ResultTable table = data.channelTable()
                .column("statistic", values)
                .column("p_value", selection.pValues())
                .column("adjusted", adjusted)
                .column("selected", channel -> adjusted[channel] <= asked.alpha);
        report.field("selected", Positions.of(selected))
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
            EffectColumns.of(units, asked.moderated).forEach(add);
            report.charts(() ->
                    hasTwo ? List.of(CohortCharts.volcano(study, units.log2FoldChanges(), selection)) : List.of());
        }
        if (asked.picksPeaks) {
            add.accept("mz_lower", study.study().axis().lowerBounds());
            add.accept("mz_upper", study.study().axis().upperBounds());
        }
        if (hasTwo) {
            table.column("positive", channel -> study.positive());
        }
        return report.table(table)
                .chart(() -> SpectrumCharts.mean(data, data.spectra().mean(execution), "selected", selected))
                .chart(() -> scores(data.spectra().mz(), data.axisLabel(), title, values, selected))
                .charts(() -> units == null
                        ? List.of()
                        : Lists.at(strongest, channel -> CohortCharts.byGroup(study, channel)))
                .charts(() -> study.ionImages().apply(strongest))
                .with(study::addTo)
                .qualifiedBy(selection)
                .finding(Sentence.of(
                        "The {} selects {}. With {format csv} all channels are listed.",
                        asked.procedure,
                        Wording.count(selected.length, "channel")));
    }

    /** In a paired design, a covariate that is constant in each patient drops out. */
    private static List<String> adjustedFor(Labels labels, boolean paired) {
        return labels.covariates().entrySet().stream()
                .filter(term -> !paired || variesWithin(labels.groups(), term.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static boolean variesWithin(List<String> groups, double[] values) {
        Map<String, Double> first = new HashMap<>();
        return Indices.any(
                values.length, row -> first.computeIfAbsent(groups.get(row), group -> values[row]) != values[row]);
    }

    static Report of(Selection selection) {
        double[] mz = selection.mz();
        double[] values = selection.statistics();
        int[] selected = selection.selected();
        return addDependence(
                        Report.titled("Screening of " + Wording.count(mz.length, "channel")),
                        selection.dependence(),
                        "neighbouring pixels are alike")
                .show("count", "selected", selected.length)
                .show("selected", "channels", Positions.of(selected))
                .field("statistic", values)
                .field("p_value", selection.pValues())
                .field("adjusted", selection.adjusted())
                .field("mz", mz)
                .table(ResultTable.ofRows(mz.length)
                        .positions("channel", row -> row)
                        .column("mz", mz)
                        .column("statistic", values)
                        .column("p_value", selection.pValues())
                        .column("adjusted", selection.adjusted())
                        .column("selected", row -> Arrays.binarySearch(selected, row) >= 0))
                .chart(() -> scores(mz, "m/z", "statistic", values, selected))
                .qualifiedBy(selection)
                .finding("The multiple test selects " + Wording.count(selected.length, "channel") + ".");
    }

    private static Chart scores(double[] mz, String axis, String title, double[] values, int[] selected) {

        Chart chart = Chart.titled("Each channel's statistic", axis, title).points("channels", mz, values);
        return selected.length == 0
                ? chart
                : chart.highlights("selected", Vectors.pick(mz, selected), Vectors.pick(values, selected));
    }

    public static Report of(Labelled study, Stability stability, String statistic, int folds, Execution execution) {
        Dataset data = study.data();
        int[] stable = stability.stable();
        return study.addTo(addTo(Report.titled("Stability of the ranking by " + statistic), stability))
                .qualifiedBy(stability)
                .table(data.channelTable(stable).shownInText())
                .chart(() -> SpectrumCharts.mean(data, data.spectra().mean(execution), "stable", stable))
                .finding("The " + folds + " folds agree on " + Wording.count(stable.length) + " of their top "
                        + Wording.count(stability.curve().length, "channel") + ".");
    }

    static Report addTo(Report report, Stability stability) {
        double[] sizes = Chart.counting(stability.curve().length);
        return addDependence(
                        report.show("count", "stable channels", stability.stable().length),
                        stability.dependence(),
                        "the folds are blocks, with a gap")
                .field("stable", Positions.of(stability.stable()))
                .chart(() -> Chart.titled("Agreement of the folds", "size of the top", "channels in every fold's top")
                        .steps(
                                "stable",
                                sizes,
                                Arrays.stream(stability.curve())
                                        .asDoubleStream()
                                        .toArray())
                        .dashed("full agreement", sizes, sizes));
    }

    /** A line for a reader only where there is something to say. */
    static Report addDependence(Report report, PixelDependence used, String remark) {
        return used == PixelDependence.SPATIAL
                ? report.show("dependence", "dependence", Wording.word(used), remark)
                : report.field("dependence", Wording.word(used));
    }
}

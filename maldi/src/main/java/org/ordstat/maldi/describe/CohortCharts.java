package org.ordstat.maldi.describe;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.imzml.CohortSpectra;
import org.ordstat.maldi.screen.Selection;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.maldi.table.Places;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Wording;

/** The figures of a study whose unit is the patient. */
public final class CohortCharts {
    /** The page shows the ion images of this many sections, spread evenly over the table. */
    private static final int MOST_SECTIONS = 24;

    private CohortCharts() {}

    static Chart volcano(Labelled study, double[] changes, Selection selection) {
        double edge = 1
                + Arrays.stream(changes)
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .max()
                        .orElse(0);
        double[] foldChanges = Vectors.map(changes, change -> Math.max(-edge, Math.min(edge, change)));
        double[] heights = Vectors.map(selection.pValues(), p -> 0 - Math.log10(p));
        int[] selected = selection.selected();
        Chart chart = Chart.titled(
                        "Volcano plot",
                        "log2 fold change, " + study.positive() + " over "
                                + study.classes().get(0),
                        "−log10 p")
                .points("channels", foldChanges, heights)
                .caption(
                        Arrays.stream(changes).anyMatch(Double::isInfinite)
                                ? "A peak that one class lacks has an infinite fold change, and stands at the edge."
                                : "");
        return selected.length == 0
                ? chart
                : chart.highlights("selected", Vectors.pick(foldChanges, selected), Vectors.pick(heights, selected));
    }

    /** One channel's mean in each group, in the order of the input. */
    static Chart byGroup(Labelled study, int channel) {
        Labels labels = study.labels();
        List<String> groups = labels.groups().stream().distinct().toList();
        double[] places = Vectors.ofEach(labels.groups(), group -> groups.indexOf(group) + 1);
        double[] values = study.data().spectra().channel(channel);
        Chart chart =
                Chart.titled("Each group's mean at " + study.data().channelName(channel), "group", "mean intensity");
        Optional<Spectra.Gaps> gaps = study.data().spectra().gaps();
        for (String name : study.classes()) {
            int[] units = Indices.where(
                    values.length,
                    unit -> study.classes().get(labels.classOf(unit)).equals(name)
                            && gaps.filter(own -> own.isMissing(unit, channel)).isEmpty());
            chart.points(name, Vectors.pick(places, units), Vectors.pick(values, units));
        }
        return chart.caption("From the left: "
                + String.join(", ", groups.subList(0, Math.min(MOST_SECTIONS, groups.size())))
                + (groups.size() > MOST_SECTIONS ? " and more." : "."));
    }

    /** Channel by channel, though each section is opened once. */
    public static List<Chart> ionImages(CohortSpectra cohort, Dataset data, int[] channels, @Nullable Integer slice) {
        int all = cohort.sections().size();
        int shown = channels.length == 0 ? 0 : Math.min(MOST_SECTIONS, all);
        Chart[] charts = new Chart[shown * channels.length];
        List<DoubleSummaryStatistics> ranges = Stream.generate(DoubleSummaryStatistics::new)
                .limit(channels.length)
                .toList();
        for (int i = 0; i < shown; i++) {
            int section = (int) ((long) i * all / shown);
            CohortSpectra.Image image = cohort.image(section);
            Places places = Places.of(image.pixels(), image.slices())
                    .showing(slice != null && image.slices().contains(slice) ? slice : null);
            for (int k = 0; k < channels.length; k++) {
                double[] values = image.spectra().channel(channels[k]);
                Arrays.stream(values).forEach(ranges.get(k));
                Chart chart = places.picture(
                        data.channelName(channels[k]) + " in "
                                + cohort.sections().get(section).file().getFileName(),
                        "intensity",
                        values,
                        image.classes());
                charts[k * shown + i] = i > 0
                        ? chart
                        : chart.caption("The sections share a channel's colour scale, and lines part the classes."
                                + (shown < all
                                        ? " " + shown + " of the " + Wording.count(all, "section") + " are shown."
                                        : ""));
            }
        }
        return Lists.of(
                charts.length,
                i -> charts[i].colourRange(
                        ranges.get(i / shown).getMin(), ranges.get(i / shown).getMax()));
    }
}

package org.ordstat.mixture.describe;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.mixture.distribution.DistanceLaw;
import org.ordstat.mixture.distribution.Margin;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.mixture.distribution.Values;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;

/** The distributions of one coordinate and of the squared distance. */
public final class TailReports {
    private TailReports() {}

    public static Report ofDistance(DistanceLaw law, double[] points, double[] levels, List<Caveat> ofModel) {
        Values quantiles = law.quantile(levels);
        double[] all = DoubleStream.concat(Arrays.stream(points), Arrays.stream(quantiles.toArray()))
                .toArray();
        Values cdf = law.cdf(all);
        Values survival = law.survival(all);
        Values logDensity = law.logDensity(all);
        return Report.titled("Distribution of the squared Mahalanobis distance")
                .field("at", points)
                .field("cdf", Arrays.copyOf(cdf.toArray(), points.length))
                .field("sf", Arrays.copyOf(survival.toArray(), points.length))
                .field("log_density", Arrays.copyOf(logDensity.toArray(), points.length))
                .field("probabilities", levels)
                .field("quantile", quantiles.toArray())
                .table(ResultTable.ofRows(all.length)
                        .column("distance", all)
                        .column("cdf", cdf::get)
                        .column("sf", survival::get)
                        .column("log_density", logDensity::get)
                        .shownInText())
                .chart(() -> chart(law, all, survival))
                .caveats(ofModel)
                .qualifiedBy(quantiles)
                .qualifiedBy(cdf)
                .qualifiedBy(survival)
                .qualifiedBy(logDensity)
                .finding("The squared distance exceeds " + Wording.number(all[0]) + " with a probability of "
                        + Wording.number(survival.get(0), 3) + ".");
    }

    private static Chart chart(DistanceLaw law, double[] asked, Values survival) {
        double[] tails = IntStream.rangeClosed(-15, 40)
                .mapToDouble(k -> 1 / (1 + Math.exp(0.3 * k)))
                .toArray();
        double[] distances = law.quantile(Vectors.map(tails, tail -> 1 - tail)).toArray();
        // A logarithmic axis has no place for 0.
        int[] shown = Indices.where(asked.length, i -> asked[i] > 0 && survival.get(i) > 0);
        return Chart.titled("Upper tail", "squared distance", "probability of a greater one")
                .logX()
                .logY()
                .line("survival function", distances, tails)
                .highlights("asked for", Vectors.pick(asked, shown), Vectors.at(shown, survival::get));
    }

    /** With {@code inOwnUnits} it gives each coordinate beside the standard margin. */
    public static Report ofMargin(Mixture mixture, double[] levels, boolean inOwnUnits) {
        String name = Models.lawOf(mixture);

        Values shortfalls = mixture.margin().expectedShortfall(levels);
        Values quantiles = mixture.margin().quantile(levels);
        boolean hasMean = Double.isFinite(shortfalls.get(0));
        Report report = Report.titled("Standard margin of " + name)
                .field("probabilities", levels)
                .field("quantile", quantiles.toArray())
                .field("expected_shortfall", shortfalls.toArray())
                .table(ResultTable.ofRows(levels.length)
                        .column("probability", levels)
                        .column("quantile", quantiles::get)
                        .column("expected_shortfall", shortfalls::get)
                        .shownInText())
                .chart(() -> chart(name, mixture.margin()))
                .qualifiedBy(quantiles)
                .qualifiedBy(shortfalls)
                .caveats(
                        hasMean
                                ? List.of()
                                : List.of(Caveat.note(
                                        CaveatKind.HEAVY_TAILS,
                                        "The tails are so heavy that the expected shortfall is infinite.")))
                .finding("With location 0 and scale 1, a coordinate exceeds " + Wording.number(quantiles.get(0), 4)
                        + " with a probability of " + Wording.number(1 - levels[0], 3)
                        + (hasMean ? ", and then averages " + Wording.number(shortfalls.get(0), 4) : "") + ".");
        return !inOwnUnits ? report : addCoordinates(report, mixture, levels, quantiles, shortfalls);
    }

    private static Report addCoordinates(
            Report report, Mixture mixture, double[] levels, Values standardQuantiles, Values standardShortfalls) {
        List<String> names = Models.names(mixture);
        List<Margin> margins = Lists.of(names.size(), mixture::margin);
        List<Values> quantiles =
                margins.stream().map(margin -> margin.quantile(levels)).toList();
        List<Values> shortfalls =
                margins.stream().map(margin -> margin.lowerShortfall(levels)).toList();
        List<Map<String, @Nullable Object>> coordinates = Lists.of(
                names.size(),
                j -> Report.members(
                        "name",
                        names.get(j),
                        "quantile",
                        quantiles.get(j).toArray(),
                        "lower_shortfall",
                        shortfalls.get(j).toArray()));
        int count = levels.length;
        return report.field("coordinates", coordinates)
                .table(ResultTable.ofRows(names.size() * count)
                        .column("probability", row -> levels[row % count])
                        .column("quantile", row -> standardQuantiles.get(row % count))
                        .column("expected_shortfall", row -> standardShortfalls.get(row % count))
                        .column("coordinate", row -> names.get(row / count))
                        .column(
                                "own_quantile",
                                row -> quantiles.get(row / count).get(row % count))
                        .column(
                                "lower_shortfall",
                                row -> shortfalls.get(row / count).get(row % count))
                        .shownInText())
                .finding(
                        "In the data's units, " + names.get(0) + " falls below "
                                + Wording.number(quantiles.get(0).get(0), 4)
                                + " with a probability of " + Wording.number(levels[0], 3) + ", and then averages "
                                + Wording.number(shortfalls.get(0).get(0), 4)
                                + ". The columns quantile and expected_shortfall are for location 0 and scale 1, and the upper tail.");
    }

    private static Chart chart(String name, Margin margin) {
        double[] tails = IntStream.rangeClosed(0, 40)
                .mapToDouble(k -> Math.pow(10, -4 + 0.09 * k))
                .toArray();
        double[] levels = Vectors.map(tails, tail -> 1 - tail);
        return Chart.titled("Upper tail of " + name, "probability of exceeding the quantile", "value")
                .logX()
                .line("quantile", tails, margin.quantile(levels).toArray())
                .line(
                        "expected shortfall",
                        tails,
                        margin.expectedShortfall(levels).toArray())
                .dashed(
                        "normal quantile",
                        tails,
                        Margin.of(MixingLaw.named("normal")).quantile(levels).toArray());
    }
}

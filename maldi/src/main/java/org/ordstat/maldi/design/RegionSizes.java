package org.ordstat.maldi.design;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ordstat.maldi.axis.Spans;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.RowOrder;
import org.ordstat.numerics.Shuffles;
import org.ordstat.numerics.Vectors;
import org.ordstat.numerics.linear.LinearModel;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;

/** The logarithm of a mean of n values is low by about v/2n, with v their squared coefficient of variation. Classes whose regions differ in size then differ in every channel. */
public final class RegionSizes {
    private static final int MOST_SPECTRA = 100;
    private static final int MOST_CHANNELS = 200;

    /** A bias of this many standard errors doubles the rate of p-values under 0.001. */
    private static final double HARMFUL = 0.4;

    /** Regions that differ by less in size count as equal. */
    private static final double LEAST_RATIO = 1.5;

    private RegionSizes() {}

    /** The median v of some channels, in some of one unit's spectra. */
    public static double variation(Spectra unit) {
        if (unit.count() < 2) {
            return 0;
        }
        Spectra few = Spans.picked(
                unit.subset(Shuffles.evenlySpread(unit.count(), MOST_SPECTRA)),
                Shuffles.evenlySpread(unit.channels(), MOST_CHANNELS));
        double[][] rows = Vectors.rows(few.count(), few::spectrum);
        return median(IntStream.range(0, few.channels()).mapToDouble(channel -> {
            double[] values = Vectors.ofEach(rows, row -> row[channel]);
            double mean = Dots.sum(values) / values.length;
            return Vectors.variance(Vectors.map(values, value -> value / mean));
        }));
    }

    /** A doubt if the bias is a fair part of a typical channel's standard error. Each array has a value for each unit. */
    public static Optional<Caveat> check(Spectra means, Labels units, double[] sizes, double[] variations) {
        Design design = Design.of(units);
        int[] used = design.rows();
        double variation = IntStream.of(used)
                        .mapToDouble(unit -> (sizes[unit] - 1) * variations[unit])
                        .sum()
                / IntStream.of(used).mapToDouble(unit -> sizes[unit] - 1).sum();
        double[] inverseSizes = Vectors.of(
                units.classes().size(),
                index -> IntStream.of(used)
                        .filter(unit -> units.classOf(unit) == index)
                        .mapToDouble(unit -> 1 / sizes[unit])
                        .average()
                        .orElseThrow());
        int[] order = RowOrder.of(inverseSizes);
        int large = order[0];
        int small = order[order.length - 1];
        double bias = variation / 2 * (inverseSizes[small] - inverseSizes[large]);
        if (inverseSizes[small] < LEAST_RATIO * inverseSizes[large]
                || !(bias > 0)
                || !(bias > HARMFUL * typicalError(means.subset(used), units.subset(used), design.paired()))) {
            return Optional.empty();
        }
        return Optional.of(Caveat.doubt(
                        CaveatKind.UNEQUAL_REGIONS,
                        String.format(
                                Locale.ROOT,
                                "The units of %s have about %,.0f spectra, and those of %s %,.0f. The logarithm of a mean of few skewed values is low, so any channel may look like a marker. Take logarithms first.",
                                units.classes().get(small),
                                1 / inverseSizes[small],
                                units.classes().get(large),
                                1 / inverseSizes[large]))
                .withRemedy(Remedy.of("steps", "log")));
    }

    /** The median standard error of a difference of natural logarithms. */
    private static double typicalError(Spectra means, Labels units, boolean paired) {
        LinearModel model = Design.model(units, paired);
        return median(IntStream.of(Shuffles.evenlySpread(means.channels(), MOST_CHANNELS))
                .mapToObj(channel -> Vectors.map(means.channel(channel), Math::log))
                .filter(logs -> Arrays.stream(logs).allMatch(Double::isFinite))
                .map(model::fit)
                .mapToDouble(fit -> Math.sqrt(fit.variance() * fit.scales()[0])));
    }

    private static double median(DoubleStream values) {
        double[] finite = values.filter(Double::isFinite).toArray();
        return finite.length == 0 ? 0 : Vectors.median(finite);
    }
}

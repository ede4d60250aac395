package org.ordstat.core.describe;

import java.util.stream.IntStream;
import org.ordstat.core.band.Band;
import org.ordstat.core.band.Power;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Tail;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;

/** A band, and the power of its test. */
public final class BandReports {
    private static final int ALL_DRAWN = 10_000;

    private BandReports() {}

    static Chart chart(String title, String yLabel, Band band, double[] expected, String law) {
        double[] ends = {expected[0], expected[expected.length - 1]};
        int[] drawn = drawn(expected.length);
        return Chart.titled(title, "expected under " + law, yLabel)
                .band(
                        Wording.percent(1 - band.alpha()) + " simultaneous band",
                        Vectors.pick(expected, drawn),
                        Vectors.at(drawn, band::lowerAt),
                        Vectors.at(drawn, band::upperAt))
                .dashed("perfect fit", ends, ends)
                .caption(
                        "Under the null distribution, all sorted values lie within the band at once with a probability of "
                                + Wording.percent(1 - band.alpha()) + ".");
    }

    /** The indices at which a band is drawn: all near its ends, where it bends, and one in fifty further in. */
    static int[] drawn(int n) {
        return IntStream.iterate(0, index -> index <= n / 2, index -> index + 1 + (n > ALL_DRAWN ? index / 50 : 0))
                .flatMap(index -> IntStream.of(index, n - 1 - index))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Such as "Berk-Jones test of 100 values against normal, lower side". */
    static String title(Band band, String noun, String law) {
        return band.statistic().title() + " " + noun + " " + Wording.count(band.size(), "value") + " against " + law
                + (band.tail() == Tail.BOTH ? "" : ", " + Wording.word(band.tail()) + " side");
    }

    public static Report of(Band band) {
        String law = band.distribution().toString();
        double[] lower = band.lower();
        double[] upper = band.upper();
        return Report.titled(title(band, "band for", law))
                .show("critical_value", "critical value", band.criticalValue())
                .show(
                        "level",
                        "level",
                        band.level(),
                        band.levelError() == 0
                                ? "exact"
                                : "extrapolated, error " + Wording.number(band.levelError(), 1))
                .field("level_error", band.levelError())
                .qualifiedBy(band)
                .field("lower", lower)
                .field("upper", upper)
                .table(ResultTable.ofRows(band.size())
                        .column("rank", row -> row + 1)
                        .column("lower", lower)
                        .column("upper", upper)
                        .shownInText())
                .chart(() -> chart("The band", "sorted value", band, band.expected(), law))
                .finding("A sorted sample from this distribution leaves the band somewhere with a probability of "
                        + Wording.percent(band.level()) + ".");
    }

    public static Report of(Power power) {
        Band band = power.band();
        long count = Math.round(power.share() * band.size());
        String who = !power.isCountFixed()
                ? "each value has a probability of " + Wording.percent(power.share()) + " to come"
                : Wording.count(count) + " of the values " + (count == 1 ? "comes" : "come");
        return Report.titled(title(band, "test of", band.distribution().toString()))
                .show("power", "power", power.value(), "exact")
                .show("critical_value", "critical value", power.band().criticalValue())
                .qualifiedBy(power)
                .chart(() -> curve(power, power.share()))
                .finding("If " + who + " from " + power.contamination() + ", the test at the "
                        + Wording.percent(band.alpha()) + " level rejects with a probability of "
                        + Wording.percent(power.value()) + ".");
    }

    private static final int CURVE_STEPS = 25;

    /** From no contamination to where the power is all but 1, and at least to the share that was asked for. */
    private static Chart curve(Power power, double asked) {
        int n = power.band().size();
        double widest = Math.max(asked, 4.0 / n);
        while (widest < 1 && power.atShare(widest) < 0.995) {
            widest *= 1.5;
        }
        double end = Math.min(1, widest);
        double[] shares = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(step -> end * step / CURVE_STEPS)
                .map(share -> !power.isCountFixed() ? share : Math.rint(share * n) / n)
                .distinct()
                .toArray();
        double unit = !power.isCountFixed() ? 1 : n;
        return Chart.titled(
                        "Power curve",
                        !power.isCountFixed() ? "probability that a value is contaminated" : "contaminated values",
                        "power")
                .line("exact power", Vectors.map(shares, share -> share * unit), Vectors.map(shares, power::atShare))
                .horizontalMarks("level of the test", power.band().alpha())
                .highlights("as asked", new double[] {asked * unit}, new double[] {power.value()});
    }
}

package org.ordstat.stress.describe;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.likelihood.Interval;
import org.ordstat.stress.likelihood.PointTest;
import org.ordstat.stress.likelihood.Region;

/** A region's interval for each factor. */
record Intervals(Factors factors, Region region, double confidence, boolean simultaneous, List<Interval> byFactor) {
    static Intervals of(Factors factors, Region region, double confidence) {
        return of(factors, region, confidence, false);
    }

    static Intervals of(Factors factors, Region region, double confidence, boolean simultaneous) {
        return new Intervals(
                factors,
                region,
                confidence,
                simultaneous,
                Lists.of(
                        factors.size(),
                        j -> simultaneous
                                ? region.simultaneousInterval(j, confidence)
                                : region.interval(j, confidence)));
    }

    double[] lower() {
        return Vectors.ofEach(byFactor, Interval::lower);
    }

    double[] upper() {
        return Vectors.ofEach(byFactor, Interval::upper);
    }

    String percent() {
        return Wording.number(100 * confidence) + "%";
    }

    /** The names of the factors whose interval passes the test. */
    String namesWhere(IntPredicate test) {
        return IntStream.range(0, factors.size())
                .filter(test)
                .mapToObj(factors::name)
                .collect(Collectors.joining(", "));
    }

    ResultTable addTo(ResultTable table) {
        return table.column("lower", lower()).column("upper", upper());
    }

    Report addTo(Report report, String title, String quantity) {
        return report.field("confidence", confidence)
                .line(
                        "confidence",
                        percent(),
                        simultaneous ? "for all intervals at once" : "for each interval on its own")
                .field("lower", lower())
                .field("upper", upper())
                .assumes(region.assumes())
                .caveats(simultaneous ? simultaneousCaveats() : region.caveats())
                .chart(
                        () -> Chart.intervals(
                                        title + ", with " + percent() + " intervals",
                                        factors.axis(quantity),
                                        "factor",
                                        factors.names(),
                                        factors.shown(region.estimate()),
                                        factors.shown(lower()),
                                        factors.shown(upper()))
                                .caption(
                                        "Each dot is an estimate, and its bar the values that the data cannot rule out. Where a bar crosses 0, even the direction is in doubt."));
    }

    private boolean areSerial() {
        return region.assumes().contains(Assumption.STATIONARY_PERIODS)
                && !region.assumes().contains(Assumption.INDEPENDENT_PERIODS);
    }

    /** Intervals that allow for dependence do so in any dimension, though a joint test may not. */
    private List<Caveat> simultaneousCaveats() {
        return region.jointCaveats().stream()
                .filter(caveat ->
                        !(areSerial() && caveat.isDoubt() && caveat.kind().equals(CaveatKind.DEPENDENT_PERIODS)))
                .toList();
    }

    void addDependence(Report report) {
        report.field("dependence", areSerial() ? "serial" : "none");
        if (areSerial()) {
            report.line("dependence", "serial", "the intervals allow for it");
        }
    }

    /** Returns the p-value. */
    static double addTest(Report report, String key, PointTest test) {
        report.field(
                        key,
                        Report.members(
                                "statistic", test.statistic(), "df", test.degreesOfFreedom(), "p_value", test.pValue()))
                .line(
                        "p-value of the " + key,
                        Wording.estimate(test.pValue()),
                        Double.isInfinite(test.statistic())
                                ? "no weighting of the data gives this point"
                                : "statistic " + Wording.number(test.statistic(), 3));
        return test.pValue();
    }
}

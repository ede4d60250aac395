package org.ordstat.stress.reverse;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Normal;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.stress.likelihood.Interval;
import org.ordstat.stress.likelihood.PointTest;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.matrix.FewRows;

/** A region that comes from periods, with what is assumed and doubted of those. */
record PeriodRegion(Region region, Periods periods, int tailRows, List<Caveat> ofEstimate) implements Region {
    /** Student's correction holds an interval's level from so many tail rows on. */
    static final int FEWEST_CORRECTED = 5;

    /** {@code tailRows} are those that inform the estimate, if the region's own points are not just those; else 0. */
    PeriodRegion(Region region, Periods periods, int tailRows) {
        this(region, periods, tailRows, List.of());
    }

    PeriodRegion noting(List<Caveat> caveats) {
        return new PeriodRegion(region, periods, tailRows, Inputs.joined(ofEstimate, caveats));
    }

    /** Serial dependence that nobody asked for must not refuse a test that has too many dimensions for it. */
    private Optional<SerialRegion> tooWide() {
        return region instanceof SerialRegion serial && periods.choseSerial() && serial.rank() > Cosines.COUNT
                ? Optional.of(serial)
                : Optional.empty();
    }

    @Override
    public double[] estimate() {
        return region.estimate();
    }

    /** In one dimension, the root of the statistic is taken to be {@link #stretch} times Student's t, and not normal. */
    private boolean isCorrected() {
        return tailRows > 1 && (!periods.areSerial() || tailRows < FewRows.ENOUGH_FOR_ONE);
    }

    /** For the skewness of a tail. The 4 is from the calibration table's cells with 5 to 50 tail rows. */
    private double stretch() {
        return Math.sqrt(1 + 4.0 / tailRows);
    }

    @Override
    public Interval interval(int coordinate, double confidence) {
        if (!isCorrected()) {
            return region.interval(coordinate, confidence);
        }
        double root = stretch()
                * TDistribution.of(tailRows - 1)
                        .inverseSurvivalProbability((1 - Checks.level("The confidence", confidence)) / 2);
        return region.interval(coordinate, Math.min(1 - 1e-12, 1 - 2 * Normal.cdf(-root)));
    }

    /** Never narrower than the coordinate's own, which may be corrected. */
    @Override
    public Interval simultaneousInterval(int coordinate, double confidence) {
        Interval joint = region.simultaneousInterval(coordinate, confidence);
        Interval own = interval(coordinate, confidence);
        return new Interval(Math.min(joint.lower(), own.lower()), Math.max(joint.upper(), own.upper()));
    }

    @Override
    public Region select(int... coordinates) {
        return new PeriodRegion(region.select(coordinates), periods, tailRows, ofEstimate);
    }

    @Override
    public PointTest test(double... point) {
        PointTest test =
                tooWide().map(SerialRegion::asIndependent).orElse(region).test(point);
        return isCorrected() && test.degreesOfFreedom() == 1
                ? new PointTest(
                        test.statistic(),
                        1,
                        2 * TDistribution.of(tailRows - 1).survivalProbability(Math.sqrt(test.statistic()) / stretch()))
                : test;
    }

    @Override
    public double[][] contour(double confidence, int rays) {
        return region.contour(confidence, rays);
    }

    @Override
    public List<Assumption> assumes() {
        return Stream.concat(
                        periods.assumes().stream(),
                        region.assumes().stream()
                                .filter(assumption -> !assumption.equals(Assumption.INDEPENDENT_VALUES)))
                .toList();
    }

    /** @deprecated Use {@link #caveats}, whose items have a kind and a severity. */
    @Deprecated
    @Override
    public List<String> warnings() {
        return Caveat.messages(caveats());
    }

    @Override
    public List<Caveat> caveats() {
        return joined(region.caveats(), 1);
    }

    @Override
    public List<Caveat> jointCaveats() {
        return Inputs.joined(
                joined(region.jointCaveats(), estimate().length),
                tooWide()
                        .map(
                                serial -> Caveat.doubt(
                                        CaveatKind.DEPENDENT_PERIODS,
                                        "A test of more than " + Cosines.COUNT
                                                + " factors at once takes the periods to be independent, and they are not. Test one pair of factors at a time."))
                        .stream()
                        .toList());
    }

    private List<Caveat> joined(List<Caveat> own, int dimensions) {
        boolean mended = isCorrected() && dimensions == 1 && tailRows >= FEWEST_CORRECTED;
        List<Caveat> ofSize = tailRows == 0 || mended ? List.of() : FewRows.caveats(tailRows, dimensions);
        return Lists.joined(ofSize.isEmpty() ? own : ofSize, periods.caveats(), ofEstimate);
    }

    @Override
    public String toString() {
        return region.toString();
    }
}

package org.ordstat.stress.reverse;

import java.util.List;
import java.util.stream.Stream;
import org.ordstat.stress.likelihood.Interval;
import org.ordstat.stress.likelihood.PointTest;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.matrix.FewRows;

/** A region with further warnings, which are worked out when they are first asked for. */
final class DoubtedRegion implements Region {
    private final Region region;
    private final Doubts doubts;
    private final int tailRows;

    /** {@code tailRows} are those that inform the estimate, if the region's own points are not just those; else 0. */
    DoubtedRegion(Region region, Doubts doubts, int tailRows) {
        this.region = region;
        this.doubts = doubts;
        this.tailRows = tailRows;
    }

    @Override
    public double[] estimate() {
        return region.estimate();
    }

    @Override
    public Interval interval(int coordinate, double confidence) {
        return region.interval(coordinate, confidence);
    }

    @Override
    public Region select(int... coordinates) {
        return new DoubtedRegion(region.select(coordinates), doubts, tailRows);
    }

    @Override
    public PointTest test(double... point) {
        return region.test(point);
    }

    @Override
    public double[][] contour(double confidence, int rays) {
        return region.contour(confidence, rays);
    }

    @Override
    public List<String> warnings() {
        return joined(region.warnings(), 1);
    }

    @Override
    public List<String> jointWarnings() {
        return joined(region.jointWarnings(), estimate().length);
    }

    private List<String> joined(List<String> own, int dimensions) {
        List<String> ofSize = tailRows == 0 ? List.of() : FewRows.warnings(tailRows, dimensions);
        return Stream.concat((ofSize.isEmpty() ? own : ofSize).stream(), doubts.get().stream())
                .toList();
    }

    @Override
    public String toString() {
        return region.toString();
    }
}

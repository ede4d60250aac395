package org.ordstat.core.walk;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.ordstat.core.walk.TautString.Knot;
import org.ordstat.numerics.Counts;
import org.ordstat.spi.Chance;

/**
 * The Poisson rates under which the counts are walked. Group g arrives on segment s at the rate weight[g] · slope[s].
 *
 * <p>Any rates give the same answer once {@link #scale} and the factors at the knots have undone them. Rates that
 * follow the taut string keep the paths that matter typical, and make every factor at most 1.
 */
final class Tilt {
    private final Corridor corridor;
    private final List<Knot> knots;
    private final ScaledPair[] slopes;
    private final ScaledPair[] weights;
    private final List<Segment> segments = new ArrayList<>();
    /** The expected arrivals of each group before, and from, each segment. */
    private final double[][] before;

    private final double[][] onward;

    private Tilt(Corridor corridor, List<Knot> knots, ScaledPair[] slopes, ScaledPair[] weights) {
        this.corridor = corridor;
        this.knots = knots;
        this.slopes = slopes;
        this.weights = weights;
        for (int segment = 0; segment < slopes.length; segment++) {
            ScaledPair[] rates = new ScaledPair[corridor.groups()];
            for (int group = 0; group < rates.length; group++) {
                rates[group] = slopes[segment].times(weights[group]);
            }
            segments.add(new Segment(
                    corridor, knots.get(segment).gate(), knots.get(segment + 1).gate(), rates));
        }
        before = new double[corridor.groups()][slopes.length + 1];
        onward = new double[corridor.groups()][slopes.length + 1];
        for (int group = 0; group < corridor.groups(); group++) {
            for (int segment = 0, mirror = slopes.length - 1; mirror >= 0; segment++, mirror--) {
                before[group][segment + 1] = before[group][segment] + wholeMean(group, segment);
                onward[group][mirror] = onward[group][mirror + 1] + wholeMean(group, mirror);
            }
        }
    }

    /** Each group arrives at the rate of its size. */
    static Tilt none(Corridor corridor) {
        ScaledPair[] sizes = new ScaledPair[corridor.groups()];
        for (int group = 0; group < sizes.length; group++) {
            sizes[group] = ScaledPair.of(corridor.size(group));
        }
        List<Knot> ends = List.of(new Knot(0, 0), new Knot(corridor.lastGate(), corridor.total()));
        return new Tilt(corridor, ends, new ScaledPair[] {ScaledPair.ONE}, sizes);
    }

    static Tilt along(Corridor corridor, TautString string) {
        List<Knot> knots = string.knots();
        ScaledPair[] slopes = new ScaledPair[knots.size() - 1];
        for (int segment = 0; segment < slopes.length; segment++) {
            slopes[segment] = ScaledPair.near(string.logSlope(knots.get(segment), knots.get(segment + 1)));
        }
        return new Tilt(corridor, knots, slopes, new ScaledPair[] {ScaledPair.ONE, ScaledPair.near(string.logOdds())});
    }

    List<Segment> segments() {
        return segments;
    }

    /** Passes the knot at the start of a segment: a count k there is worth (new slope / old slope)^(k − the knot's count). */
    Mass enter(int segment, Mass mass) {
        int pivot = knots.get(segment).count();
        if (slopes[segment].isZero() || slopes[segment - 1].isZero()) {
            // The string is flat only where the corridor is one count wide.
            return mass.rows(pivot, pivot);
        }
        return mass.weighted(slopes[segment].over(slopes[segment - 1]), pivot);
    }

    /** The counts outside which the walk is, given its totals, with chance under e^−depth a side. */
    Window window(int segment, int gate, double depth) {
        double below = 0;
        double above = 0;
        Chance share = Chance.ZERO;
        for (int group = 0; group < corridor.groups(); group++) {
            Segment current = segments.get(segment);
            share = Window.share(
                    before[group][segment] + current.roughMean(group, current.firstGate, gate),
                    onward[group][segment + 1] + current.roughMean(group, gate, current.lastGate));
            below += corridor.size(group) * share.value();
            above += corridor.size(group) * share.complement();
        }
        return Window.likely(
                corridor.total(),
                Window.share(below, above),
                corridor.groups() == 1 ? 0 : corridor.size(1),
                share,
                depth);
    }

    /** The logarithm of the chance that the Poisson totals come out as the groups' sizes. */
    double logChanceOfTotals() {
        double log = 0;
        for (int group = 0; group < corridor.groups(); group++) {
            log += Counts.logPoisson(corridor.size(group), onward[group][0]);
        }
        return log;
    }

    /** What turns the mass at the last gate into a probability: Π n! e^mean / Π rate^count along the string. */
    ScaledPair scale() {
        ScaledPair scale = ScaledPair.ONE;
        DD mean = DD.ZERO;
        for (int group = 0; group < corridor.groups(); group++) {
            scale = scale.times(ScaledPair.factorial(corridor.size(group)))
                    .over(weights[group].pow(corridor.size(group)));
            for (Segment segment : segments) {
                mean = mean.add(segment.mean(group, segment.firstGate, segment.lastGate));
            }
        }
        for (int segment = 0; segment < slopes.length; segment++) {
            scale = scale.over(slopes[segment].pow(
                    knots.get(segment + 1).count() - knots.get(segment).count()));
        }
        return scale.times(ScaledPair.exp(mean));
    }

    private double wholeMean(int group, int index) {
        Segment segment = segments.get(index);
        return segment.roughMean(group, segment.firstGate, segment.lastGate);
    }
}

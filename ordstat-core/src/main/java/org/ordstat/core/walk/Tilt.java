package org.ordstat.core.walk;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.ordstat.core.walk.TautString.Knot;
import org.ordstat.numerics.Counts;
import org.ordstat.spi.Chance;

/**
 * The Poisson rates under which the counts are walked. Group g arrives on leg s at the rate weight[g] · slope[s].
 *
 * <p>Any rates give the same answer once {@link #scale} and the factors at the knots have undone them. Rates that
 * follow the taut string keep the paths that matter typical, and make every factor at most 1.
 */
final class Tilt {
    private final Corridor corridor;
    private final List<Knot> knots;
    private final Wide[] slopes;
    private final Wide[] weights;
    private final List<Leg> legs = new ArrayList<>();
    /** The expected arrivals of each group before, and from, each leg. */
    private final double[][] before;

    private final double[][] onward;

    private Tilt(Corridor corridor, List<Knot> knots, Wide[] slopes, Wide[] weights) {
        this.corridor = corridor;
        this.knots = knots;
        this.slopes = slopes;
        this.weights = weights;
        for (int leg = 0; leg < slopes.length; leg++) {
            Wide[] rates = new Wide[corridor.groups()];
            for (int group = 0; group < rates.length; group++) {
                rates[group] = slopes[leg].times(weights[group]);
            }
            legs.add(new Leg(corridor, knots.get(leg).gate(), knots.get(leg + 1).gate(), rates));
        }
        before = new double[corridor.groups()][slopes.length + 1];
        onward = new double[corridor.groups()][slopes.length + 1];
        for (int group = 0; group < corridor.groups(); group++) {
            for (int leg = 0, mirror = slopes.length - 1; mirror >= 0; leg++, mirror--) {
                before[group][leg + 1] = before[group][leg] + wholeMean(group, leg);
                onward[group][mirror] = onward[group][mirror + 1] + wholeMean(group, mirror);
            }
        }
    }

    /** Each group arrives at the rate of its size. */
    static Tilt none(Corridor corridor) {
        Wide[] sizes = new Wide[corridor.groups()];
        for (int group = 0; group < sizes.length; group++) {
            sizes[group] = Wide.of(corridor.size(group));
        }
        List<Knot> ends = List.of(new Knot(0, 0), new Knot(corridor.lastGate(), corridor.total()));
        return new Tilt(corridor, ends, new Wide[] {Wide.ONE}, sizes);
    }

    static Tilt along(Corridor corridor, TautString string) {
        List<Knot> knots = string.knots();
        Wide[] slopes = new Wide[knots.size() - 1];
        for (int leg = 0; leg < slopes.length; leg++) {
            slopes[leg] = Wide.near(string.logSlope(knots.get(leg), knots.get(leg + 1)));
        }
        return new Tilt(corridor, knots, slopes, new Wide[] {Wide.ONE, Wide.near(string.logOdds())});
    }

    List<Leg> legs() {
        return legs;
    }

    /** Passes the knot at the start of a leg: a count k there is worth (new slope / old slope)^(k − the knot's count). */
    Mass enter(int leg, Mass mass) {
        int pivot = knots.get(leg).count();
        if (slopes[leg].isZero() || slopes[leg - 1].isZero()) {
            // The string is flat only where the corridor is one count wide.
            return mass.rows(pivot, pivot);
        }
        return mass.weighted(slopes[leg].over(slopes[leg - 1]), pivot);
    }

    /** The counts outside which the walk is, given its totals, with chance under e^−depth a side. */
    Window window(int leg, int gate, double depth) {
        double below = 0;
        double above = 0;
        Chance share = Chance.ZERO;
        for (int group = 0; group < corridor.groups(); group++) {
            Leg current = legs.get(leg);
            share = Window.share(
                    before[group][leg] + current.roughMean(group, current.firstGate, gate),
                    onward[group][leg + 1] + current.roughMean(group, gate, current.lastGate));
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
    Wide scale() {
        Wide scale = Wide.ONE;
        DD mean = DD.ZERO;
        for (int group = 0; group < corridor.groups(); group++) {
            scale = scale.times(Wide.factorial(corridor.size(group))).over(weights[group].pow(corridor.size(group)));
            for (Leg leg : legs) {
                mean = mean.add(leg.mean(group, leg.firstGate, leg.lastGate));
            }
        }
        for (int leg = 0; leg < slopes.length; leg++) {
            scale = scale.over(
                    slopes[leg].pow(knots.get(leg + 1).count() - knots.get(leg).count()));
        }
        return scale.times(Wide.exp(mean));
    }

    private double wholeMean(int group, int index) {
        Leg leg = legs.get(index);
        return leg.roughMean(group, leg.firstGate, leg.lastGate);
    }
}

package org.ordstat.core.walk;

import org.apache.commons.numbers.core.DD;

/** A stretch of the corridor on which each group arrives as a Poisson process of constant rate. */
final class Leg {
    final int firstGate;
    final int lastGate;
    private final Corridor corridor;
    private final Wide[] rates;
    /** Each rate as a product of two doubles, for it may be too large for one. */
    private final double[] rateFactors;

    Leg(Corridor corridor, int firstGate, int lastGate, Wide... rates) {
        this.corridor = corridor;
        this.firstGate = firstGate;
        this.lastGate = lastGate;
        this.rates = rates;
        rateFactors = new double[2 * rates.length];
        for (int group = 0; group < rates.length; group++) {
            long exponent = Math.max(-2000, Math.min(2000, rates[group].exponent()));
            rateFactors[2 * group] = Math.scalb(rates[group].fraction().hi(), (int) (exponent / 2));
            rateFactors[2 * group + 1] = Math.scalb(1.0, (int) (exponent - exponent / 2));
        }
    }

    /** The expected arrivals of a group between two gates, to 106 bits. */
    DD mean(int group, int from, int to) {
        return corridor.positions(group)
                .gap(from, to)
                .scalb(Wide.clamped(rates[group].exponent()))
                .multiply(rates[group].fraction());
    }

    double roughMean(int group, int from, int to) {
        return corridor.positions(group).roughGap(from, to) * rateFactors[2 * group + 1] * rateFactors[2 * group];
    }

    /** The expected arrivals of all groups together. */
    double roughMean(int from, int to) {
        return rates.length == 1 ? roughMean(0, from, to) : roughMean(0, from, to) + roughMean(1, from, to);
    }
}

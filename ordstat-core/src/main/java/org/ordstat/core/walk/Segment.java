package org.ordstat.core.walk;

import org.apache.commons.numbers.core.DD;

/** A stretch of the corridor on which each group arrives as a Poisson process of constant rate. */
final class Segment {
    final int firstGate;
    final int lastGate;
    private final Corridor corridor;
    private final ScaledPair[] rates;
    /** Each rate as the product of these two, for it may be too large for one double. */
    private final double[] rateFractions;

    private final double[] ratePowers;

    Segment(Corridor corridor, int firstGate, int lastGate, ScaledPair... rates) {
        this.corridor = corridor;
        this.firstGate = firstGate;
        this.lastGate = lastGate;
        this.rates = rates;
        rateFractions = new double[rates.length];
        ratePowers = new double[rates.length];
        for (int group = 0; group < rates.length; group++) {
            long exponent = Math.max(-2000, Math.min(2000, rates[group].exponent()));
            rateFractions[group] = Math.scalb(rates[group].fraction().hi(), (int) (exponent / 2));
            ratePowers[group] = Math.scalb(1.0, (int) (exponent - exponent / 2));
        }
    }

    /** The expected arrivals of a group between two gates, to 106 bits. */
    DD mean(int group, int from, int to) {
        return corridor.positions(group)
                .gap(from, to)
                .scalb(ScaledPair.clamped(rates[group].exponent()))
                .multiply(rates[group].fraction());
    }

    double roughMean(int group, int from, int to) {
        return corridor.positions(group).roughGap(from, to) * ratePowers[group] * rateFractions[group];
    }

    /** The expected arrivals of all groups together. */
    double roughMean(int from, int to) {
        return rates.length == 1 ? roughMean(0, from, to) : roughMean(0, from, to) + roughMean(1, from, to);
    }
}

package org.ordstat.core.band;

import org.ordstat.core.walk.Noe.Probability;
import org.ordstat.numerics.Logs;

/**
 * The chance of a greater deviation under the null hypothesis.
 *
 * @param logError how far its logarithm may be off; 0 if it is exact
 * @param isBound whether the truth is no greater
 */
record Level(Probability chance, double logError, boolean isBound) {
    static Level exact(Probability chance) {
        return new Level(chance, 0, false);
    }

    static Level ofLog(double log, double logError, boolean isBound) {
        return new Level(new Probability(Math.exp(log), log), logError, isBound);
    }

    double logOdds() {
        return chance.log() - Logs.complement(Math.min(0, chance.log()));
    }
}

package org.ordstat.multitest.power;

import java.util.function.DoubleFunction;
import org.ordstat.spi.InvalidInputException;

/** Finds where an exceedance that grows with the level meets its limit, by the Illinois method on the log-odds of the level. */
final class LevelSearch {
    private static final double TOLERANCE = 1e-5;
    private static final double GREATEST_LOG_ODDS = 7;
    private static final double LEAST_LOG_ODDS = -40;

    private LevelSearch() {}

    static CalibratedLevel largest(DoubleFunction<ErrorLaw> lawAtLevel, double gamma, double allowed) {
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        double lowMiss = 0;
        double highMiss = 0;
        boolean heldLast = false;
        CalibratedLevel best = null;
        double at = -3;
        while (best == null || (high - low > TOLERANCE && low < GREATEST_LOG_ODDS)) {
            if (at < LEAST_LOG_ODDS) {
                throw new InvalidInputException("No level keeps P(FDP > " + gamma + ") at or below " + allowed + ".");
            }
            double alpha = 1 / (1 + Math.exp(-at));
            ErrorLaw law = lawAtLevel.apply(alpha);
            double exceedance = law.fdpExceedance(gamma);
            double miss = Math.log(Math.max(exceedance, allowed * 1e-3) / allowed);
            boolean holds = exceedance <= allowed;
            if (holds) {
                best = new CalibratedLevel(alpha, law);
                low = at;
                lowMiss = miss;
                highMiss /= heldLast ? 2 : 1;
            } else {
                high = at;
                highMiss = miss;
                lowMiss /= heldLast ? 1 : 2;
            }
            heldLast = holds;
            if (Double.isFinite(high - low)) {
                double share = highMiss > lowMiss ? lowMiss / (lowMiss - highMiss) : 0.5;
                at = Math.max(low + TOLERANCE / 2, Math.min(high - TOLERANCE / 2, low + share * (high - low)));
            } else {
                at += holds ? 1 : -1;
            }
        }
        return best;
    }
}

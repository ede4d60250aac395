package org.ordstat.multitest.crossing;

import java.util.function.IntToDoubleFunction;
import org.ordstat.multitest.crossing.Outcomes.Row;
import org.ordstat.multitest.share.DecimalShare;

/** One row's share of the power, given the law of the number T of misses. S = R − V are the true discoveries. */
public final class PowerSums {
    /** Where T strays from its mean by less than this share of S + T, 1/(S + T) is expanded in a series. */
    private static final double NARROW = 0.2;

    /** 0.2²⁴ is below 2⁻⁵³. */
    private static final int SERIES_TERMS = 24;

    private PowerSums() {}

    /** T is certain when the number of false hypotheses is: it is that number less S. */
    public static double average(Row row, int falseHypotheses) {
        return overDiscoveries(row, found -> (double) found / falseHypotheses);
    }

    public static double atLeast(Row row, int falseHypotheses, DecimalShare lambda) {
        return overDiscoveries(row, found -> lambda.floorDivide(found, falseHypotheses) == falseHypotheses ? 1 : 0);
    }

    /** E[S/(S + T)] */
    public static double average(Row row, CountLaw missed) {
        double centre = (missed.start() + missed.end()) / 2.0;
        double radius = centre - missed.start();
        double widest = radius / (Math.max(1, row.rejections() - row.falseOnes().end()) + centre);
        int terms =
                widest >= NARROW ? SERIES_TERMS : (int) Math.ceil(SERIES_TERMS * Math.log(NARROW) / Math.log(widest));
        double[] moments = new double[terms];
        for (int count = missed.start(); count < missed.end(); count++) {
            double term = missed.at(count);
            for (int power = 0; power < terms; power++, term *= centre - count) {
                moments[power] += term;
            }
        }
        return overDiscoveries(row, found -> {
            double sum = 0;
            if (radius > NARROW * (found + centre)) {
                for (int count = missed.start(); count < missed.end(); count++) {
                    sum += missed.at(count) / (found + count);
                }
            } else {
                double inverse = 1 / (found + centre);
                for (int power = terms - 1; power >= 0; power--) {
                    sum = (sum + moments[power]) * inverse;
                }
            }
            return found * sum;
        });
    }

    /** P(S ≥ λ (S + T)) */
    public static double atLeast(Row row, CountLaw missed, DecimalShare lambda) {
        double[] below = new double[missed.end() - missed.start() + 1];
        for (int i = 1; i < below.length; i++) {
            below[i] = below[i - 1] + missed.at(missed.start() + i - 1);
        }
        return overDiscoveries(row, found -> {
            int mostMissed = lambda.floorDivide(found, found + missed.end() - 1) - found;
            return below[Math.max(0, mostMissed + 1 - missed.start())];
        });
    }

    /** With no true discovery the power is 0, even if there was nothing to find. */
    private static double overDiscoveries(Row row, IntToDoubleFunction value) {
        double sum = 0;
        CountLaw falseOnes = row.falseOnes();
        for (int count = falseOnes.start(); count < Math.min(falseOnes.end(), row.rejections()); count++) {
            if (falseOnes.at(count) > 0) {
                sum += falseOnes.at(count) * value.applyAsDouble(row.rejections() - count);
            }
        }
        return sum;
    }
}

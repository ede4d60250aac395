package org.ordstat.core.law;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.ordstat.numerics.Logs;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/**
 * The chance that all order statistics lie within their bounds.
 *
 * @param value the chance, to the precision asked for; 0 if it is below the smallest double
 * @param complement 1 − value, within 1e-11 relatively however small it is
 * @param log10 the decimal logarithm of the chance, right where the value underflows; −∞ only for an empty band
 */
public record JointProbability(double value, double complement, double log10) implements Qualified {
    /** The doubles nearest to an exact chance. */
    public static JointProbability of(BigFraction exact) {
        BigDecimal denominator = new BigDecimal(exact.getDenominator());
        BigDecimal numerator = new BigDecimal(exact.getNumerator());
        BigDecimal value = numerator.divide(denominator, MathContext.DECIMAL128);
        double complement = denominator
                .subtract(numerator)
                .divide(denominator, MathContext.DECIMAL128)
                .doubleValue();
        int decade = value.precision() - value.scale();
        double log10 = complement < 0.5
                ? Math.log1p(-complement) / Logs.LN_10
                : decade + Math.log10(value.scaleByPowerOfTen(-decade).doubleValue());
        return new JointProbability(value.doubleValue(), complement, log10 + 0.0);
    }

    @Override
    public List<Assumption> assumes() {
        return List.of(Assumption.INDEPENDENT_VALUES);
    }

    @Override
    public List<Caveat> caveats() {
        return List.of();
    }
}

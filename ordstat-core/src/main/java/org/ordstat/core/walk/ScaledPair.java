package org.ordstat.core.walk;

import org.apache.commons.numbers.core.DD;
import org.ordstat.numerics.Logs;

/** A non-negative number of 106 bits with an exponent of its own, so that it never underflows. */
record ScaledPair(DD fraction, long exponent) {
    static final ScaledPair ZERO = new ScaledPair(DD.ZERO, 0);
    static final ScaledPair ONE = new ScaledPair(DD.ONE, 0);

    static ScaledPair of(double value) {
        return of(DD.of(value), 0);
    }

    static ScaledPair of(DD fraction, long exponent) {
        if (fraction.hi() == 0) {
            return ZERO;
        }
        int shift = Math.getExponent(fraction.hi());
        return new ScaledPair(fraction.scalb(-shift), exponent + shift);
    }

    /** A number whose logarithm is close to {@code log}. */
    static ScaledPair near(double log) {
        if (log == Double.NEGATIVE_INFINITY) {
            return ZERO;
        }
        long exponent = Math.round(log / Logs.LN_2);
        return of(DD.of(Math.exp(log - exponent * Logs.LN_2)), exponent);
    }

    /** eˣ for x ≥ 0: Taylor's series at x/2ᵏ below 1, squared k times. */
    static ScaledPair exp(DD x) {
        int halvings = Math.max(0, Math.getExponent(x.hi()) + 1);
        DD reduced = x.scalb(-halvings);
        DD sum = DD.ONE;
        for (int term = 30; term >= 1; term--) {
            sum = sum.multiply(reduced).divide(term).add(1);
        }
        return of(sum, 0).pow(1L << halvings);
    }

    static ScaledPair factorial(int n) {
        DD product = DD.ONE;
        long exponent = 0;
        for (int factor = 2; factor <= n; factor++) {
            product = product.multiply((double) factor);
            if (product.hi() > 0x1p500) {
                product = product.scalb(-500);
                exponent += 500;
            }
        }
        return of(product, exponent);
    }

    boolean isZero() {
        return fraction.hi() == 0;
    }

    ScaledPair times(ScaledPair other) {
        return of(fraction.multiply(other.fraction), exponent + other.exponent);
    }

    ScaledPair over(ScaledPair other) {
        return of(fraction.divide(other.fraction), exponent - other.exponent);
    }

    ScaledPair pow(long power) {
        ScaledPair result = ONE;
        ScaledPair square = power < 0 ? ONE.over(this) : this;
        for (long rest = Math.abs(power); rest > 0; rest >>= 1) {
            if ((rest & 1) == 1) {
                result = result.times(square);
            }
            square = square.times(square);
        }
        return result;
    }

    DD toPair() {
        return fraction.scalb(clamped(exponent));
    }

    double toDouble() {
        return Math.scalb(fraction.doubleValue(), clamped(exponent));
    }

    double log() {
        return Math.log(fraction.hi()) + exponent * Logs.LN_2;
    }

    /** An exponent for {@code scalb}, which under- or overflows just as the true one would. */
    static int clamped(long exponent) {
        return (int) Math.max(-4000, Math.min(4000, exponent));
    }
}

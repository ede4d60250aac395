package org.ordstat.core.exact;

import java.math.BigInteger;
import org.ordstat.core.exact.WholeBounds.Point;
import org.ordstat.numerics.Chunks;

/** The recursions of Bolshev and Steck for two groups (von Schroeder and Dickhaus, Lemmas 1 and 2). They subtract. */
public final class OneSidedRecursions {
    private OneSidedRecursions() {}

    /** Ψ(m) = 1 − Σ C(m, k) (1 − b(|k| + 1))^(m − k) Ψ(k), over k below m. Each Ψ(k), once known, pays into all m. */
    public static WholeBounds.Table bolshev(WholeBounds bounds) {
        BigInteger[][] cells = bounds.zeros();
        for (int k1 = 0; k1 <= bounds.firstSize; k1++) {
            for (int k2 = 0; k2 <= bounds.secondSize; k2++) {
                Chunks.stopIfInterrupted();
                cells[k1][k2] = bounds.one.power(k1, k2).subtract(cells[k1][k2]);
                if (k1 + k2 < bounds.upper.length) {
                    payForward(cells, k1, k2, bounds.one.minus(bounds.upper[k1 + k2]));
                }
            }
        }
        return new WholeBounds.Table(cells, bounds.one);
    }

    private static void payForward(BigInteger[][] cells, int k1, int k2, Point above) {
        BigInteger rowStart = cells[k1][k2];
        for (int m1 = k1; m1 < cells.length; m1++) {
            if (m1 > k1) {
                rowStart = scaled(rowStart, above.first(), m1, m1 - k1);
                cells[m1][k2] = cells[m1][k2].add(rowStart);
            }
            BigInteger term = rowStart;
            for (int m2 = k2 + 1; m2 < cells[m1].length; m2++) {
                term = scaled(term, above.second(), m2, m2 - k2);
                cells[m1][m2] = cells[m1][m2].add(term);
            }
        }
    }

    /** Ψ(m) = b(|m|)^m − Σ C(m, k) (b(|m|) − b(|k| + 1))^(m − k) Ψ(k), over |k| ≤ |m| − 2. */
    public static WholeBounds.Table steck(WholeBounds bounds) {
        BigInteger[][] cells = bounds.zeros();
        for (int m1 = 0; m1 <= bounds.firstSize; m1++) {
            for (int m2 = 0; m2 <= bounds.secondSize; m2++) {
                Chunks.stopIfInterrupted();
                cells[m1][m2] = m1 + m2 == 0 ? BigInteger.ONE : steckEntry(bounds, cells, m1, m2);
            }
        }
        return new WholeBounds.Table(cells, bounds.one);
    }

    private static BigInteger steckEntry(WholeBounds bounds, BigInteger[][] cells, int m1, int m2) {
        Point top = bounds.upper[m1 + m2 - 1];
        BigInteger value = top.power(m1, m2);
        BigInteger firstWays = BigInteger.ONE;
        for (int k1 = 0; k1 <= m1; k1++) {
            BigInteger ways = firstWays;
            for (int k2 = 0; k2 <= m2 && k1 + k2 <= m1 + m2 - 2; k2++) {
                BigInteger between = top.minus(bounds.upper[k1 + k2]).power(m1 - k1, m2 - k2);
                value = value.subtract(ways.multiply(between).multiply(cells[k1][k2]));
                ways = scaled(ways, BigInteger.ONE, m2 - k2, k2 + 1);
            }
            firstWays = scaled(firstWays, BigInteger.ONE, m1 - k1, k1 + 1);
        }
        return value;
    }

    /** value · factor · times / over, where the division is exact because it steps a binomial coefficient. */
    private static BigInteger scaled(BigInteger value, BigInteger factor, int times, int over) {
        return value.multiply(factor.multiply(BigInteger.valueOf(times))).divide(BigInteger.valueOf(over));
    }
}

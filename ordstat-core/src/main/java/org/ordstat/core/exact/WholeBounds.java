package org.ordstat.core.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.commons.numbers.fraction.BigFraction;
import org.ordstat.spi.InvalidInputException;

/** Monotone bounds as whole numbers over one denominator for each group, so that a recursion never reduces a fraction. */
public final class WholeBounds {
    /** A point on the scales of both groups. */
    record Point(BigInteger first, BigInteger second) {
        static final Point ORIGIN = new Point(BigInteger.ZERO, BigInteger.ZERO);
        static final Comparator<Point> ORDER =
                Comparator.comparing(Point::first).thenComparing(Point::second);

        Point minus(Point other) {
            return new Point(first.subtract(other.first), second.subtract(other.second));
        }

        BigInteger power(int firstExponent, int secondExponent) {
            return first.pow(firstExponent).multiply(second.pow(secondExponent));
        }
    }

    final int firstSize;
    final int secondSize;
    /** The point 1: the two denominators. */
    final Point one;

    final Point[] lower;
    final Point[] upper;

    /** The bounds are indexed by group, then by rank. */
    public WholeBounds(BigFraction[][] lowerBounds, BigFraction[][] upperBounds, int secondSize) {
        int n = lowerBounds[0].length;
        this.secondSize = secondSize;
        firstSize = n - secondSize;
        one = new Point(
                denominator(lowerBounds[0], upperBounds[0], Integer.MAX_VALUE),
                denominator(lowerBounds[1], upperBounds[1], Integer.MAX_VALUE));
        lower = points(lowerBounds);
        upper = points(upperBounds);
        for (int i = 1, j = n - 2; i < n; i++, j--) {
            lower[i] = Point.ORDER.compare(lower[i], lower[i - 1]) < 0 ? lower[i - 1] : lower[i];
            upper[j] = Point.ORDER.compare(upper[j], upper[j + 1]) > 0 ? upper[j + 1] : upper[j];
        }
        List<Point> cuts = cuts();
        for (int i = 1; i < cuts.size(); i++) {
            if (cuts.get(i).second.compareTo(cuts.get(i - 1).second) < 0) {
                throw new InvalidInputException("A distribution function cannot decrease, but it is "
                        + describe(cuts.get(i - 1)) + " and " + describe(cuts.get(i)) + ".");
            }
        }
    }

    /** The length of the longer common denominator in 64-bit words. The search stops once it is past {@code most}. */
    public static double denominatorWords(BigFraction[][] lower, BigFraction[][] upper, double most) {
        int mostBits = (int) Math.min(Integer.MAX_VALUE, Long.SIZE * Math.max(1, most));
        return (double) Math.max(
                        denominator(lower[0], upper[0], mostBits).bitLength(),
                        denominator(lower[1], upper[1], mostBits).bitLength())
                / Long.SIZE;
    }

    private static BigInteger denominator(BigFraction[] lower, BigFraction[] upper, int mostBits) {
        BigInteger multiple = BigInteger.ONE;
        for (int i = 0; i < 2 * lower.length && multiple.bitLength() <= mostBits; i++) {
            BigInteger denominator = (i % 2 == 0 ? lower : upper)[i / 2].getDenominator();
            multiple = multiple.multiply(denominator.divide(multiple.gcd(denominator)));
        }
        return multiple;
    }

    private Point[] points(BigFraction[][] bounds) {
        Point[] points = new Point[bounds[0].length];
        Arrays.setAll(points, i -> new Point(numerator(bounds[0][i], one.first), numerator(bounds[1][i], one.second)));
        return points;
    }

    private static BigInteger numerator(BigFraction value, BigInteger denominator) {
        return value.getNumerator().multiply(denominator.divide(value.getDenominator()));
    }

    private String describe(Point point) {
        return BigFraction.of(point.second, one.second).doubleValue() + " at "
                + BigFraction.of(point.first, one.first).doubleValue();
    }

    /** The point 0 and all bounds, in order, each once. */
    List<Point> cuts() {
        SortedSet<Point> cuts = new TreeSet<>(Point.ORDER);
        cuts.add(Point.ORIGIN);
        cuts.addAll(Arrays.asList(lower));
        cuts.addAll(Arrays.asList(upper));
        return List.copyOf(cuts);
    }

    /** A table of zeros. Entry [i][j] will be over {@code one.power(i, j)}. */
    BigInteger[][] zeros() {
        BigInteger[][] cells = new BigInteger[firstSize + 1][secondSize + 1];
        for (BigInteger[] row : cells) {
            Arrays.fill(row, BigInteger.ZERO);
        }
        return cells;
    }

    /** Ψ(i₁, i₂), reduced only when it is read. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Table(BigInteger[][] numerators, Point one) {

        public BigFraction at(int first, int second) {
            return BigFraction.of(numerators[first][second], one.power(first, second));
        }

        public BigFraction[][] all() {
            BigFraction[][] fractions = new BigFraction[numerators.length][numerators[0].length];
            for (int first = 0; first < fractions.length; first++) {
                for (int second = 0; second < fractions[first].length; second++) {
                    fractions[first][second] = at(first, second);
                }
            }
            return fractions;
        }
    }
}

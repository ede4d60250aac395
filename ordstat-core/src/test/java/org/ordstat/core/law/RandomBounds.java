package org.ordstat.core.law;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/** Seeded bounds of awkward shapes, with a second group. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record RandomBounds(double[] lower, double[] upper, double[] lower2, double[] upper2, int secondSize) {
    enum Shape {
        WIDE,
        NARROW,
        CLUSTERED,
        EQUAL,
        TINY,
        NEAR_ONE,
        UNSORTED,
        ALMOST_CERTAIN
    }

    static RandomBounds of(Shape shape, int n, int secondSize, boolean twoSided, SplittableRandom random) {
        double[] lower = new double[n];
        double[] upper = new double[n];
        double[] centres = random.doubles(n).sorted().toArray();
        double width = random.nextDouble(0.1, 0.6);
        for (int i = 0; i < n; i++) {
            double centre = centres[i];
            double rank = (i + 1.0) / (n + 1);
            double[] pair = switch (shape) {
                case WIDE -> new double[] {rank - width, rank + width};
                case NARROW -> new double[] {centre, centre + Math.scalb(width, -random.nextInt(40))};
                case CLUSTERED ->
                    new double[] {
                        Math.floor(centre * 3) / 4 + centre * 1e-13, Math.ceil(centre * 3) / 3 - (1 - centre) * 1e-14
                    };
                case EQUAL -> new double[] {Math.floor(centre * 4) / 8, Math.ceil(centre * 4) / 4};
                case TINY -> new double[] {Math.scalb(centre, -80), Math.scalb(centre, -60 + 30 * i / n)};
                case NEAR_ONE -> new double[] {1 - Math.scalb(1 - centre, -30), 1 - Math.scalb(1 - centre, -45)};
                case UNSORTED ->
                    new double[] {random.nextDouble() * rank / 2, 1 - random.nextDouble() * (1 - rank) / 2};
                case ALMOST_CERTAIN ->
                    new double[] {
                        Math.pow(width * 1e-15, 1.0 / (i + 1)) * rank / 3,
                        1 - Math.pow(width * 1e-15, 1.0 / (n - i)) * (1 - rank) / 3
                    };
            };
            lower[i] = twoSided ? Math.max(0, pair[0]) : 0;
            upper[i] = Math.min(1, pair[1]);
        }
        DoubleUnaryOperator law = switch (random.nextInt(4)) {
            case 0 -> Math::sqrt;
            case 1 -> x -> x * x;
            case 2 -> x -> Math.min(1, 2 * x);
            default -> x -> Math.max(0, 2 * x - 1);
        };
        return new RandomBounds(
                lower,
                upper,
                Arrays.stream(lower).map(law).toArray(),
                Arrays.stream(upper).map(law).toArray(),
                secondSize);
    }

    OrderStatistics tuned() {
        OrderStatistics oneGroup = OrderStatistics.between(lower, upper);
        return secondSize == 0 ? oneGroup : oneGroup.withSecondGroup(secondSize, lower2, upper2);
    }

    ExactOrderStatistics exact() {
        ExactOrderStatistics oneGroup = ExactOrderStatistics.between(fractions(lower), fractions(upper));
        return secondSize == 0 ? oneGroup : oneGroup.withSecondGroup(secondSize, fractions(lower2), fractions(upper2));
    }

    static BigFraction[] fractions(double... values) {
        return Arrays.stream(values).mapToObj(BigFraction::from).toArray(BigFraction[]::new);
    }
}

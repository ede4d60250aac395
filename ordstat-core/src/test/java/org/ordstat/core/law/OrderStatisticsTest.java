package org.ordstat.core.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.core.law.RandomBounds.Shape;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

class OrderStatisticsTest {
    private static final MathContext DIGITS = new MathContext(60);

    @ParameterizedTest
    @EnumSource
    void oneGroupAgreesWithExactArithmetic(Shape shape) {
        SplittableRandom random = new SplittableRandom(shape.name().hashCode());
        for (int trial = 0; trial < 60; trial++) {
            assertAgrees(RandomBounds.of(shape, random.nextInt(1, trial < 55 ? 25 : 100), 0, trial % 3 > 0, random));
        }
    }

    @ParameterizedTest
    @EnumSource
    void twoGroupsAgreeWithExactArithmetic(Shape shape) {
        SplittableRandom random = new SplittableRandom(shape.name().hashCode());
        for (int trial = 0; trial < 60; trial++) {
            int n = random.nextInt(2, trial < 57 ? 14 : 40);
            assertAgrees(RandomBounds.of(shape, n, random.nextInt(1, n + 1), trial % 3 > 0, random));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"WIDE", "TINY", "EQUAL", "UNSORTED"})
    void everyEntryOfTheTableIsFaithful(Shape shape) {
        RandomBounds bounds = RandomBounds.of(shape, 14, 6, false, new SplittableRandom(3));

        double[][] table = bounds.tuned().table();

        BigFraction[][] exact = bounds.exact().withRecursion(Recursion.BOLSHEV).table();
        for (int first = 0; first < exact.length; first++) {
            for (int second = 0; second < exact[first].length; second++) {
                assertFaithful(table[first][second], decimal(exact[first][second]));
            }
        }
    }

    /** Daniels: all U₍ᵢ₎ ≥ a·i/n with chance 1 − a. These sizes take every level of blocks. */
    @ParameterizedTest
    @CsvSource({"1024, 0.75", "32768, 0.96875", "65536, 0.999755859375"})
    void aLineFromBelowIsMissedWithTheChanceOfItsSlope(int n, double slope) {
        OrderStatistics event = OrderStatistics.atLeast(bounds(n, i -> slope * i / n));

        assertThat(event.probability().value()).isEqualTo(1 - slope);
        assertThat(event.withPrecision(Precision.DOUBLE).probability().value())
                .isCloseTo(1 - slope, within(1e-11 * (1 - slope)));
    }

    /** All U₍ᵢ₎ ≤ a·i/n with chance aⁿ (n + 1)^(n − 1) / nⁿ. */
    @ParameterizedTest
    @CsvSource({"512, 0.5", "16384, 1", "16384, 0.984375", "4096, 0.0009765625"})
    void aLineFromAboveHasTheClosedForm(int n, double slope) {
        JointProbability chance =
                OrderStatistics.atMost(bounds(n, i -> slope * i / n)).probability();

        BigDecimal exact = new BigDecimal(slope / n)
                .pow(n, DIGITS)
                .multiply(BigDecimal.valueOf(n + 1).pow(n - 1, DIGITS));
        assertFaithful(chance.value(), exact);
        assertThat(chance.log10()).isCloseTo(log10(exact), within(1e-13 * Math.abs(log10(exact))));
    }

    /** Birnbaum and Tingey's sum for the one-sided Kolmogorov-Smirnov distance. */
    @ParameterizedTest
    @ValueSource(doubles = {0.015625, 0.03125, 0.046875, 0.0625, 0.125, 0.25})
    void smallComplementsMatchTheSumOfBirnbaumAndTingey(double distance) {
        int n = 4096;
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal ways = BigDecimal.ONE;
        for (int j = 0; j < n * (1 - distance); j++) {
            double above = distance + (double) j / n;
            sum = sum.add(
                    ways.multiply(new BigDecimal(1 - above).pow(n - j, DIGITS))
                            .multiply(new BigDecimal(above).pow(j - 1, DIGITS)),
                    DIGITS);
            ways = ways.multiply(BigDecimal.valueOf(n - j)).divide(BigDecimal.valueOf(j + 1), DIGITS);
        }
        double exact = distance * sum.doubleValue();

        for (Precision precision : Precision.values()) {
            JointProbability chance = OrderStatistics.atLeast(bounds(n, i -> Math.max(0, (double) i / n - distance)))
                    .withPrecision(precision)
                    .probability();
            assertThat(chance.complement()).isCloseTo(exact, within(1e-11 * exact));
        }
    }

    /** Ruben and Gambino: within a width w ≤ 1/n of their places, n!·wⁿ. The mass decays at every step. */
    @Test
    void aBandOfDisjointCellsHasTheClosedForm() {
        int n = 2048;
        double width = 0.75 / n;

        JointProbability chance = OrderStatistics.between(
                        bounds(n, i -> (i - 1.0) / n), bounds(n, i -> (i - 1.0) / n + width))
                .probability();

        double exact = IntStream.rangeClosed(1, n)
                .mapToDouble(i -> Math.log10(i * width))
                .sum();
        assertThat(chance.log10()).isCloseTo(exact, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.06, 0.15})
    void twoGroupsOfOneLawAreOneGroup(double distance) {
        int n = 700;
        double[] lower = bounds(n, i -> Math.max(0, (double) i / n - distance));
        double[] upper = bounds(n, i -> Math.min(1, (i - 1.0) / n + distance));
        OrderStatistics oneGroup = OrderStatistics.between(lower, upper);

        JointProbability two = oneGroup.withSecondGroup(250, lower, upper).probability();

        JointProbability one = oneGroup.probability();
        assertThat(two.value()).isCloseTo(one.value(), within(Math.ulp(one.value())));
        assertThat(two.complement()).isCloseTo(one.complement(), within(1e-11 * one.complement()));
    }

    @Test
    void theThreadCountChangesNoBit() {
        int n = 30_000;
        OrderStatistics large = OrderStatistics.between(
                        bounds(n, i -> Math.max(0, (double) i / n - 0.02)),
                        bounds(n, i -> Math.min(1, (double) i / n + 0.008)))
                .withPrecision(Precision.DOUBLE);
        OrderStatistics twoGroups = OrderStatistics.atMost(bounds(400, i -> i / 800.0))
                .withSecondGroup(200, new double[400], bounds(400, i -> Math.sqrt(i / 800.0)))
                .withPrecision(Precision.DOUBLE);

        for (OrderStatistics event : new OrderStatistics[] {large, twoGroups}) {
            assertThat(event.withExecution(Execution.defaults().withThreads(5)).probability())
                    .isEqualTo(event.withExecution(Execution.defaults().withThreads(1))
                            .probability());
        }
    }

    /** In a narrow band every path takes every step, and the steps are alike, so a bias in their rounding would add up. */
    @ParameterizedTest
    @CsvSource({"100000, 19", "262144, 32", "262144, 700"})
    void doublesKeepAMarginInABandOfManySteps(int n, int halfWidth) {
        OrderStatistics event = OrderStatistics.between(
                bounds(n, i -> Math.max(0, (double) (i - halfWidth) / n)),
                bounds(n, i -> Math.min(1, (i - 1.0 + halfWidth) / n)));
        JointProbability faithful = event.probability();
        JointProbability quick = event.withPrecision(Precision.DOUBLE).probability();

        // The share of the stated error that leaves room for 1,000,000 values.
        double error = 1e-11 * n / 1_000_000;
        assertThat(quick.value()).isPositive().isCloseTo(faithful.value(), within(error * faithful.value()));
        assertThat(quick.complement()).isCloseTo(faithful.complement(), within(error * faithful.complement()));
    }

    @Test
    void stopsWhenInterrupted() {
        OrderStatistics event = OrderStatistics.atMost(bounds(1000, i -> i / 1000.0));
        Thread.currentThread().interrupt();

        assertThatThrownBy(event::probability).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void refusesBadBoundsByValue() {
        assertThatThrownBy(() -> OrderStatistics.atMost(new double[] {0.2, Double.NaN}))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("Number 2", "NaN");
        assertThatThrownBy(() -> OrderStatistics.atMost(new double[0])).hasMessageContaining("n is 0");
        assertThatThrownBy(OrderStatistics.atMost(new double[] {0.2, 0.5})
                        .withSecondGroup(1, new double[2], new double[] {0.6, 0.3})::probability)
                .hasMessageContainingAll("cannot decrease", "0.6", "0.3");
        assertThatThrownBy(OrderStatistics.atMost(new double[7000])::table).hasMessageContaining("limit");
    }

    private static void assertAgrees(RandomBounds bounds) {
        BigFraction exact = bounds.exact().probability();
        BigDecimal value = decimal(exact);
        double complement = decimal(BigFraction.ONE.subtract(exact)).doubleValue();
        double log10 = complement < 0.5 ? Math.log1p(-complement) / Math.log(10) : log10(value);

        JointProbability faithful = bounds.tuned().probability();
        JointProbability quick = bounds.tuned().withPrecision(Precision.DOUBLE).probability();

        assertFaithful(faithful.value(), value);
        assertThat(quick.value())
                .isCloseTo(value.doubleValue(), within(1e-11 * value.doubleValue() + Double.MIN_VALUE));
        for (JointProbability chance : new JointProbability[] {faithful, quick, JointProbability.of(exact)}) {
            assertThat(chance.complement()).isCloseTo(complement, within(1e-11 * complement));
            assertThat(chance.log10()).isCloseTo(log10, within(exact.signum() == 0 ? 0 : 1e-11 * Math.abs(log10)));
        }
    }

    private static void assertFaithful(double value, BigDecimal exact) {
        assertThat(exact.round(DIGITS))
                .isStrictlyBetween(new BigDecimal(Math.nextDown(value)), new BigDecimal(Math.nextUp(value)));
    }

    private static BigDecimal decimal(BigFraction fraction) {
        return new BigDecimal(fraction.getNumerator()).divide(new BigDecimal(fraction.getDenominator()), DIGITS);
    }

    private static double log10(BigDecimal value) {
        return Math.log10(value.unscaledValue().doubleValue()) - value.scale();
    }

    private static double[] bounds(int n, IntToDoubleFunction atRank) {
        return IntStream.rangeClosed(1, n).mapToDouble(atRank).toArray();
    }
}

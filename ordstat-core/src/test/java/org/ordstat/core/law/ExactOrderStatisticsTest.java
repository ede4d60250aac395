package org.ordstat.core.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ordstat.spi.InvalidInputException;

class ExactOrderStatisticsTest {
    private static final int CELLS = 4;

    @ParameterizedTest
    @EnumSource
    void threeBoundsGiveTheIntegralByHand(Recursion recursion) {
        BigFraction[] upper = {BigFraction.of(1, 5), BigFraction.of(1, 2), BigFraction.of(7, 10)};

        assertThat(ExactOrderStatistics.atMost(upper).withRecursion(recursion).probability())
                .isEqualTo(BigFraction.of(97, 500));
    }

    @ParameterizedTest
    @EnumSource
    void equalsTheSumOverAllPlacementsInCells(Recursion recursion) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 150; trial++) {
            int n = random.nextInt(1, 6);
            int secondSize = random.nextInt(n + 1);
            int[] lower =
                    recursion == Recursion.NOE ? random.ints(n, 0, CELLS - 1).toArray() : new int[n];
            int[] upper = random.ints(n, 1, CELLS + 1).toArray();

            BigFraction chance = ExactOrderStatistics.between(edges(lower, 1), edges(upper, 1))
                    .withSecondGroup(secondSize, edges(lower, 2), edges(upper, 2))
                    .withRecursion(recursion)
                    .probability();

            assertThat(chance).isEqualTo(bruteForce(lower, upper, n - secondSize, secondSize));
        }
    }

    @ParameterizedTest
    @EnumSource
    void eachEntryOfTheTableSeesOnlyItsOwnBounds(Recursion recursion) {
        int[] upper = {3, 2, 4, 1, 4};
        int[] lower = new int[upper.length];

        BigFraction[][] table = ExactOrderStatistics.atMost(edges(upper, 1))
                .withSecondGroup(2, edges(lower, 2), edges(upper, 2))
                .withRecursion(recursion)
                .table();

        for (int first = 0; first <= 3; first++) {
            for (int second = 0; second <= 2; second++) {
                assertThat(table[first][second]).isEqualTo(bruteForce(lower, upper, first, second));
            }
        }
    }

    @Test
    void refusesWhatWouldTakeHoursAndSaysWhatToUse() {
        BigFraction[] upper = RandomBounds.fractions(
                new SplittableRandom(2).doubles(3000).sorted().toArray());

        assertThatThrownBy(ExactOrderStatistics.atMost(upper)::probability)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("limit", "faithfully");
    }

    @Test
    void bolshevRefusesLowerBounds() {
        ExactOrderStatistics event = ExactOrderStatistics.between(
                        RandomBounds.fractions(0.25), RandomBounds.fractions(0.5))
                .withRecursion(Recursion.BOLSHEV);

        assertThatThrownBy(event::probability).hasMessageContaining("upper bounds only");
    }

    private static BigFraction[] edges(int[] cells, int power) {
        return Arrays.stream(cells)
                .mapToObj(cell -> BigFraction.of(cell, CELLS).pow(power))
                .toArray(BigFraction[]::new);
    }

    /** The second group has F(x) = x². */
    private static BigFraction bruteForce(int[] lower, int[] upper, int firstSize, int secondSize) {
        int n = firstSize + secondSize;
        BigFraction sum = BigFraction.ZERO;
        for (int code = 0; code < Math.pow(CELLS, n); code++) {
            int[] cells = new int[n];
            BigFraction chance = BigFraction.ONE;
            for (int i = 0, rest = code; i < n; i++, rest /= CELLS) {
                cells[i] = rest % CELLS;
                chance = chance.multiply(
                        i < firstSize ? BigFraction.of(1, CELLS) : BigFraction.of(2 * cells[i] + 1, CELLS * CELLS));
            }
            Arrays.sort(cells);
            boolean inside = true;
            for (int i = 0; i < n; i++) {
                inside &= cells[i] >= lower[i] && cells[i] < upper[i];
            }
            sum = inside ? sum.add(chance) : sum;
        }
        return sum;
    }
}

package org.ordstat.multitest.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.spi.CaveatKind;

class DiscoveryBoundTest {
    private static int[] members(int set) {
        return BitSet.valueOf(new long[] {set}).stream().toArray();
    }

    private static double[] sortedOf(double[] pValues, int set) {
        return IntStream.of(members(set)).mapToDouble(i -> pValues[i]).sorted().toArray();
    }

    /** A set's size less that of its largest part that lies in some set which the local test accepts. */
    private static void assertClosedTesting(Discoveries found, double[] pValues, Predicate<double[]> rejects) {
        int sets = 1 << pValues.length;
        int[] accepted = IntStream.range(0, sets)
                .filter(set -> !rejects.test(sortedOf(pValues, set)))
                .toArray();
        for (int set = 0; set < sets; set++) {
            int chosen = set;
            int nulls = IntStream.of(accepted)
                    .map(other -> Integer.bitCount(other & chosen))
                    .max()
                    .orElseThrow();
            assertThat(found.among(members(set)))
                    .isEqualTo(new Claim(Integer.bitCount(set), Integer.bitCount(set) - nulls));
        }
        for (int count = 0; count <= pValues.length; count++) {
            assertThat(found.top(count)).isEqualTo(found.among(Arrays.copyOf(found.ranking(), count)));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.3, 0.1, 0.04})
    void simesIsClosedTesting(double largest) {
        Random random = new Random(3);
        for (int run = 0; run < 25; run++) {
            // Multiples of 1/256 make ties, and products without rounding.
            double[] pValues = random.doubles(8)
                    .map(u -> Math.ceil(256 * largest * u * u) / 256)
                    .toArray();
            assertClosedTesting(
                    DiscoveryBound.simes().withAlpha(0.125).on(pValues),
                    pValues,
                    sorted -> IntStream.range(0, sorted.length)
                            .anyMatch(i -> sorted.length * sorted[i] <= (i + 1) * 0.125));
        }
    }

    @Test
    void theBandOfTwoHasItsClosedForm() {
        // With a = 1 − √(1 − η) and b = √η, both order statistics stay above their bounds with the chance (1 − a)² − (b
        // − a)².
        double local = 0.03;
        double a = 1 - Math.sqrt(1 - local);
        double b = Math.sqrt(local);
        DiscoveryBound bound = DiscoveryBound.equalLocalLevels().withAlpha(1 - (1 - a) * (1 - a) + (b - a) * (b - a));
        for (double first : new double[] {0.9999 * a, 1.0001 * a}) {
            for (double second : new double[] {1.0001 * a, 0.9999 * b, 1.0001 * b}) {
                double[] pValues = {second, first};
                assertClosedTesting(
                        bound.on(pValues),
                        pValues,
                        sorted -> (sorted.length > 0 && sorted[0] < a) || (sorted.length > 1 && sorted[1] < b));
            }
        }
    }

    @Test
    void missingValuesAreNoHypothesesAndUnlistedOnesCountAsOne() {
        double[] pValues = {0.02, Double.NaN, 0.001, 0.9};
        Discoveries found = DiscoveryBound.simes().on(pValues);

        // Simes' test accepts only the largest, or the two largest if its level is below 0.04.
        assertThat(found.all()).isEqualTo(new Claim(3, 2));
        assertThat(found.among(0, 0, 1)).isEqualTo(new Claim(1, 1));
        assertThat(found.below(0.02)).isEqualTo(new Claim(1, 1));
        assertThat(found.largestList(0.3).size()).isEqualTo(2);
        assertThat(found.largestList(0.34).size()).isEqualTo(3);
        assertThat(found.bySet(List.of("b", "a", "", "b")))
                .containsExactly(Map.entry("b", new Claim(2, 1)), Map.entry("a", new Claim(0, 0)));
        assertThat(DiscoveryBound.simes().withTotal(10).on(pValues).mostTrueNulls())
                .isEqualTo(9);
        assertThatThrownBy(() -> found.top(4)).hasMessageContaining("top list");
    }

    @Test
    void aListThatLooksCutIsInDoubt() {
        double[] top = IntStream.rangeClosed(1, 100).mapToDouble(i -> i * 1e-4).toArray();

        assertThat(DiscoveryBound.simes().on(top).has(CaveatKind.CUT_LIST)).isTrue();
        assertThat(DiscoveryBound.simes().withTotal(10_000).on(top).caveats()).isEmpty();
    }
}

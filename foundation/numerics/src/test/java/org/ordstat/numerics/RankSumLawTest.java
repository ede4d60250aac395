package org.ordstat.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RankSumLawTest {
    @Test
    void tiesGiveTheLawOfTheMidranks() {
        // The doubled midranks 3, 3, 6, 8 have the pair sums 6, 9, 9, 11, 11, 14 around the mean 10.
        RankSumLaw law = RankSumLaw.of(new int[] {2, 1, 1}, 2);

        assertThat(law.twoSidedTail(1)).isEqualTo(1);
        assertThat(law.twoSidedTail(4)).isEqualTo(2.0 / 6);
    }

    @Test
    void completeSeparationIsTwoOfAllSubsets() {
        int[] ties = new int[200];
        Arrays.fill(ties, 1);
        double subsets = 9.054851465610328e58;

        assertThat(RankSumLaw.of(ties, 100).twoSidedTail(10_000)).isCloseTo(2 / subsets, withinPercentage(1e-10));
    }
}

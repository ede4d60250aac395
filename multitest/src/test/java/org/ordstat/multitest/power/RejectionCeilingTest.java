package org.ordstat.multitest.power;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.ordstat.multitest.crossing.RejectionCeiling;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.spi.Chance;
import org.ordstat.spi.OrderStatisticLaw.Checkpoint;
import org.ordstat.spi.OrderStatisticLaw.FixedGroups;

class RejectionCeilingTest {
    @Test
    void noMoreThanTheTailLiesAboveTheCeiling() {
        SplittableRandom random = new SplittableRandom(5);
        for (int trial = 0; trial < 1500; trial++) {
            int m = random.nextInt(1, trial % 10 == 0 ? 400 : 25);
            // Ties, 0 and 1 among the critical values are the hard cases.
            double[] critical = trial % 2 == 0
                    ? random.ints(m, 0, 9)
                            .sorted()
                            .mapToDouble(eighths -> eighths / 8.0)
                            .toArray()
                    : random.doubles(m, 0, random.nextDouble(0.01, 1)).sorted().toArray();
            int order = trial % 3 == 0 ? random.nextInt(m) + 1 : m;
            int nulls = random.nextInt(m + 1);
            double tail = Math.pow(10, random.nextDouble(-6, -0.05));
            Alternative alternative = Alternative.named(trial % 7 == 0 ? "dirac" : "z:ncp=" + random.nextDouble(12));

            int ceiling = new RejectionCeiling(
                            rank -> new Checkpoint(
                                    Chance.of(critical[rank - 1]), alternative.cdf(critical[rank - 1]), rank),
                            order,
                            new FixedGroups(nulls, m - nulls),
                            tail)
                    .quantile();

            double[] chances = Study.of(Procedure.ofCriticalValues(critical).withOrder(order))
                    .law(Hypotheses.fixed(m, nulls), alternative)
                    .rejectionChances();
            double above = 0;
            for (int rejections = ceiling + 1; rejections <= m; rejections++) {
                above += chances[rejections];
            }
            assertThat(above).as("trial %d", trial).isLessThanOrEqualTo(tail);
        }
    }
}

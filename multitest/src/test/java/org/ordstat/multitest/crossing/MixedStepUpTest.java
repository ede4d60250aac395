package org.ordstat.multitest.crossing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.multitest.share.DecimalShare;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Execution;
import org.ordstat.spi.OrderStatisticLaw;
import org.ordstat.spi.OrderStatisticLaw.Checkpoint;
import org.ordstat.spi.OrderStatisticLaw.RandomGroups;
import org.ordstat.spi.lookup.Services;

class MixedStepUpTest {
    private static final OrderStatisticLaw ENGINE =
            Services.require(OrderStatisticLaw.class, "org.ordstat:ordstat-core");

    /** The last two are the hardest for the rule: the mean count runs along the critical values, so the power turns on the number of false hypotheses. */
    @ParameterizedTest
    @CsvSource({
        "3000, 0.8, z:ncp=3, 5e-8",
        "600, 0, z:ncp=2, 5e-8",
        "2000, 0.7, z:ncp=0.3, 5e-8",
        "1000, 0.5, dirac, 5e-8",
        "1010, 0.9, z:ncp=3, 1e-2",
        "1000, 0.5, 39, 5e-8",
        "400, 0.7, 64, 3e-6"
    })
    void oneGroupGivesTheLawOfTwo(int m, double nullShare, String effect, double tolerance) {
        Alternative alternative = Character.isDigit(effect.charAt(0))
                ? level -> Chance.of(Math.min(1, level * Double.parseDouble(effect)))
                : Alternative.named(effect);
        IntFunction<Checkpoint> atRank =
                rank -> new Checkpoint(Chance.of(0.05 * rank / m), alternative.cdf(0.05 * rank / m), rank);
        RandomGroups groups = new RandomGroups(m, nullShare);
        JointLaw plain = new Outcomes(atRank, m, groups, 1e-12, ENGINE, Execution.defaults());
        JointLaw mixed = MixedStepUp.orOutcomes(atRank, m, groups, tolerance, ENGINE, Execution.defaults());

        assertThat(mixed).isInstanceOf(MixedStepUp.class);
        assertThat(distance(plain, mixed)).isLessThan(mixed.error());
        double power = plain.averagePowerInRandomModel();
        assertThat(mixed.averagePowerInRandomModel()).isCloseTo(power, within(mixed.error()));
        for (double share : new double[] {0.001, 0.1, 0.3, 0.5, 0.6, 0.7, 0.8, 0.9, 1}) {
            DecimalShare lambda = new DecimalShare("lambda", share);
            assertThat(mixed.lambdaPowerInRandomModel(lambda))
                    .isCloseTo(plain.lambdaPowerInRandomModel(lambda), within(mixed.error()));
        }
    }

    /** The sum of the absolute differences of all chances of R and V. */
    private static double distance(JointLaw plain, JointLaw mixed) {
        RowSums differences = new RowSums();
        differences.add(plain.rows(), 1);
        differences.add(mixed.rows(), -1);
        double[] sum = {0};
        differences.forEach((law, rejections) -> {
            for (int count = law.start(); count < law.end(); count++) {
                sum[0] += Math.abs(law.at(count));
            }
        });
        return sum[0];
    }
}

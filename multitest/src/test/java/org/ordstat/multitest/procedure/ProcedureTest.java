package org.ordstat.multitest.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.spi.Execution;
import org.ordstat.spi.MultipleTest;

class ProcedureTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @CsvSource({
        "bonferroni, 0.025, 0.025",
        "sidak, 0.02599625357470323, 0.02599625357470323",
        "holm, 0.025, 0.05",
        "hochberg, 0.025, 0.05",
        "bh, 0.025, 0.075",
        "by, 0.012, 0.036",
        "lehmann-romano:gamma=0.5, 0.025, 0.06666666666666667",
        "aorc, 0.024390243902439025, 0.13043478260869565"
    })
    void criticalValuesFollowTheirFormulas(String name, double first, double third) {
        double[] critical = Procedure.named(name).withAlpha(0.1).criticalValues(4);

        assertThat(new double[] {critical[0], critical[2]}).containsExactly(new double[] {first, third}, within(1e-16));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bonferroni", "sidak", "holm", "hochberg", "bh", "by", "lehmann-romano", "aorc"})
    void anAdjustedValueIsTheLeastLevelThatRejects(String name) {
        for (int trial = 0; trial < 300; trial++) {
            double[] p = pValues(random.nextInt(1, 25));
            Procedure procedure = trial % 2 == 0
                    ? Procedure.named(name)
                    : Procedure.named(name).withOrder(random.nextInt(p.length) + 1);
            double[] adjusted = procedure.adjust(p).adjusted();

            Procedure atLevel = procedure.withAlpha(random.nextDouble(0.01, 0.6));

            double[] sorted = Arrays.stream(p).sorted().toArray();
            int rejections = Definitions.rejections(sorted, atLevel.criticalValues(p.length), atLevel.order(p.length));
            for (int i = 0; i < p.length; i++) {
                assertThat(adjusted[i] <= atLevel.alpha()).isEqualTo(rejections > 0 && p[i] <= sorted[rejections - 1]);
            }
        }
    }

    @Test
    void aLongListOnSeveralThreadsFollowsTheDefinition() {
        double[] p = new Random(4)
                .doubles(700_001)
                .map(u -> Math.rint(1e6 * u * u) / 1e6)
                .toArray();
        double[] sorted = p.clone();
        Arrays.sort(sorted);
        double[] byRank = new double[p.length];
        double least = 1;
        for (int i = p.length - 1; i >= 0; i--) {
            least = Math.min(least, (double) p.length / (i + 1) * sorted[i]);
            byRank[i] = least;
        }

        double[] adjusted = Procedure.named("bh")
                .withExecution(Execution.defaults().withThreads(3))
                .adjust(p)
                .adjusted();

        assertThat(adjusted)
                .isEqualTo(Arrays.stream(p)
                        .map(value -> byRank[Arrays.binarySearch(sorted, value)])
                        .toArray());
    }

    @Test
    void hommelIsTheClosureOfSimes() {
        for (int trial = 0; trial < 500; trial++) {
            double[] p = pValues(random.nextInt(1, 10));
            double[] closure = new double[p.length];
            for (int subset = 1; subset < 1 << p.length; subset++) {
                int mask = subset;
                int[] members = IntStream.range(0, p.length)
                        .filter(i -> (mask >> i & 1) == 1)
                        .toArray();
                double[] sorted =
                        IntStream.of(members).mapToDouble(i -> p[i]).sorted().toArray();
                double simes = IntStream.range(0, sorted.length)
                        .mapToDouble(i -> sorted.length * sorted[i] / (i + 1))
                        .min()
                        .orElseThrow();
                IntStream.of(members).forEach(i -> closure[i] = Math.max(closure[i], simes));
            }

            assertThat(Procedure.named("hommel").adjust(p).adjusted()).containsExactly(closure, within(1e-15));
        }
    }

    @Test
    void valuesThatDifferInTheirLastBitsKeepTheirRows() {
        double[] p = random.ints(5000, 0, 30_000)
                .mapToDouble(steps -> 1e-5 + steps * Math.ulp(1e-5))
                .toArray();

        assertThat(Procedure.named("bonferroni").adjust(p).adjusted())
                .containsExactly(Arrays.stream(p).map(value -> 5000 * value).toArray());
    }

    @Test
    void storeyAnswersAndWarnsOnAListThatWasCut() {
        double[] all = random.doubles(2000).toArray();

        assertThat(Procedure.named("storey").adjust(all).warnings()).isEmpty();
        for (double cut : new double[] {0.05, 0.95}) {
            assertThat(Procedure.named("storey")
                            .adjust(Arrays.stream(all).filter(p -> p < cut).toArray())
                            .warnings())
                    .singleElement()
                    .asString()
                    .contains("cut off");
        }
        assertThat(Procedure.named("storey")
                        .adjust(new double[] {0.01, 0.02, 0.5, 0.03})
                        .adjusted())
                .containsExactly(new double[] {0.02, 0.02, 0.25, 0.02}, within(1e-17));
    }

    @Test
    void refusesBadInputByName() {
        assertThatThrownBy(() -> Procedure.named("bh").adjust(new double[] {0.1, 1.7}))
                .hasMessageContainingAll("number 2", "1.7");
        assertThatThrownBy(() -> Procedure.named("bh").adjust(new double[] {Double.NaN}))
                .hasMessageContaining("no p-values");
        assertThatThrownBy(() -> Procedure.named("hommel").criticalValues(3)).hasMessageContaining("only adjust");
        assertThatThrownBy(() -> Procedure.ofCriticalValues(0.2, 0.1)).hasMessageContaining("must not decrease");
        assertThatThrownBy(() -> Procedure.ofCriticalValues(0.1, 0.2).adjust(new double[3]))
                .hasMessageContaining("2 critical values, but 3");
        assertThatThrownBy(() -> Procedure.named("bh").withOrder(4).adjust(new double[3]))
                .hasMessageContaining("order is 4");
    }

    /** With ties, zeros and ones. */
    private double[] pValues(int m) {
        return random.doubles(m)
                .map(u -> random.nextInt(3) == 0 ? Math.pow(Math.rint(u * 6) / 6, 4) : Math.pow(u, 4))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bh", "hommel", "storey", "sidak"})
    void theServiceChecksItsInputAsTheProcedureDoes(String name) {
        MultipleTest test = MultipleTest.named(name);

        assertThat(test.adjust(new double[] {Double.NaN, 0.25}, 0.05))
                .containsExactly(new double[] {Double.NaN, 0.25}, within(1e-15));
        assertThatThrownBy(() -> test.adjust(new double[] {0.1, 1.5}, 0.05)).hasMessageContaining("number 2");
        assertThatThrownBy(() -> test.adjust(new double[0], 0.05)).hasMessageContaining("no p-values");
        assertThatThrownBy(() -> test.adjust(new double[] {0.1}, 2)).hasMessageContaining("alpha");
    }

    @Test
    void aPluginsOutputIsCheckedAndItCannotChangeTheInput() {
        double[] pValues = {0.2, 0.6};
        MultipleTest doubling = new MultipleTest() {
            @Override
            public String title() {
                return "Doubling";
            }

            @Override
            public double[] adjust(double[] given, double alpha) {
                Arrays.setAll(given, i -> 2 * given[i]);
                return given;
            }
        };

        assertThatThrownBy(() -> Procedure.of(doubling).adjust(pValues))
                .hasMessageContaining("number 2 of the Doubling");
        assertThat(pValues).containsExactly(0.2, 0.6);
    }

    @Test
    void aZeroAmongFewDecimalsIsDoubted() {
        double[] pValues =
                IntStream.range(0, 200).mapToDouble(i -> i % 100 / 100.0).toArray();
        assertThat(Procedure.named("bh").adjust(pValues).warnings())
                .singleElement()
                .asString()
                .contains("written as 0");

        pValues[1] = 1.2e-30;
        assertThat(Procedure.named("bh").adjust(pValues).warnings()).isEmpty();
    }
}

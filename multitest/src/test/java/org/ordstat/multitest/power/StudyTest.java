package org.ordstat.multitest.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.multitest.procedure.Definitions;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.spi.Execution;
import org.ordstat.spi.OrderStatisticLaw;
import org.ordstat.spi.lookup.Services;

class StudyTest {
    private static final Study LINEAR = Study.of(Procedure.named("bh"));

    @Test
    void everythingEqualsTheSumOverAllPlacements() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 300; trial++) {
            int m = random.nextInt(1, 5);
            double[] critical = random.ints(m, 0, 9)
                    .sorted()
                    .mapToDouble(eighths -> eighths / 8.0)
                    .toArray();
            int order = random.nextInt(m) + 1;
            int nulls = random.nextInt(m + 1);
            boolean fixed = trial % 2 == 0;
            Alternative alternative = Alternative.named(trial % 5 == 0 ? "dirac" : "beta:a=0.3");
            Study study = Study.of(Procedure.ofCriticalValues(critical).withOrder(order));
            Hypotheses hypotheses = fixed ? Hypotheses.fixed(m, nulls) : Hypotheses.random(m, (double) nulls / m);

            ErrorLaw law =
                    trial % 3 == 0 ? study.completeLaw(hypotheses, alternative) : study.law(hypotheses, alternative);

            double[][] joint = new double[m + 1][m + 1];
            double[] powers = new double[2];
            for (int code = 0; code < Math.pow(2 * (m + 1), m); code++) {
                double[] p = new double[m];
                boolean[] isNull = new boolean[m];
                double chance = 1;
                for (int i = 0, rest = code; i < m; i++, rest /= 2 * (m + 1)) {
                    int cell = rest / 2 % (m + 1);
                    isNull[i] = rest % 2 == 0;
                    p[i] = cell == m ? 2 : critical[cell];
                    double nullChance = fixed ? (i < nulls ? 1 : 0) : (double) nulls / m;
                    chance *= (isNull[i] ? nullChance : 1 - nullChance)
                            * (below(critical, cell, isNull[i], alternative)
                                    - below(critical, cell - 1, isNull[i], alternative));
                }
                int r = Definitions.rejections(Arrays.stream(p).sorted().toArray(), critical, order);
                int v = (int) IntStream.range(0, m)
                        .filter(i -> isNull[i] && r > 0 && p[i] <= critical[r - 1])
                        .count();
                long falseHypotheses =
                        IntStream.range(0, m).filter(i -> !isNull[i]).count();
                if (chance > 0) {
                    joint[r][v] += chance;
                    powers[0] += r > v ? chance * (r - v) / (double) falseHypotheses : 0;
                    powers[1] += r > v && 2L * (r - v) >= falseHypotheses ? chance : 0;
                }
            }
            double exceedance = 0;
            for (int r = 0; r <= m; r++) {
                for (int v = 0; v <= m; v++) {
                    assertThat(law.chance(r, v)).as("trial %d", trial).isCloseTo(joint[r][v], within(1e-13));
                    exceedance += 2 * v > r ? joint[r][v] : 0;
                }
            }
            assertThat(new double[] {law.averagePower(), law.lambdaPower(0.5), law.fdpExceedance(0.5)})
                    .containsExactly(new double[] {powers[0], powers[1], exceedance}, within(1e-13));
        }
    }

    private static double below(double[] critical, int cell, boolean isNull, Alternative alternative) {
        return cell < 0
                ? 0
                : cell == critical.length
                        ? 1
                        : isNull
                                ? critical[cell]
                                : alternative.cdf(critical[cell]).value();
    }

    @ParameterizedTest
    @CsvSource({
        "200, 150, z:ncp=2",
        "20000, 18000, z:ncp=3",
        "5000, 100, dirac",
        "3000, 3000, beta:a=0.1",
        "100000, 99000, 't:ncp=5,df=10'"
    })
    void theFdrOfBenjaminiHochbergIsTheNullShareTimesAlpha(int m, int nulls, String name) {
        for (Hypotheses hypotheses :
                new Hypotheses[] {Hypotheses.fixed(m, nulls), Hypotheses.random(m, (double) nulls / m)}) {
            ErrorLaw law = LINEAR.law(hypotheses, Alternative.named(name));

            assertThat(law.fdr()).isCloseTo(0.05 * nulls / m, within(1e-13));
            assertThat(law.error()).isLessThan(1e-13);
        }
    }

    /** A single-step test finds each false hypothesis on its own, so its average power is that of one test. */
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.001})
    void bonferronisPowerIsThatOfOneTestInEitherDirection(double shape) {
        for (int order : new int[] {1, 700, 40_000}) {
            ErrorLaw law = Study.of(Procedure.named("bonferroni").withOrder(order))
                    .law(Hypotheses.random(40_000, 0.75), Alternative.named("beta:a=" + shape));

            assertThat(law.averagePower()).isCloseTo(Math.pow(0.05 / 40_000, shape), within(1e-12));
            assertThat(law.fwer()).isCloseTo(-Math.expm1(40_000 * Math.log1p(-0.75 * 0.05 / 40_000)), within(1e-12));
        }
    }

    /** Seven certain discoveries and three nulls, each rejected with chance 0.05: the FDP is 0, 1/8, 2/9 or 3/10. */
    @Test
    void tiesAreJudgedAsTheDecimalsTyped() {
        ErrorLaw law = Study.of(Procedure.named("bonferroni").withAlpha(0.5))
                .law(Hypotheses.fixed(10, 3), Alternative.named("dirac"));

        assertThat(law.fdpExceedance(0.3)).isZero();
        assertThat(law.fdpExceedance(0.125)).isCloseTo(3 * 0.05 * 0.05 * 0.95 + Math.pow(0.05, 3), within(1e-14));
        assertThat(law.fdpQuantile(0.95)).isEqualTo(0.125);
        assertThat(LINEAR.law(Hypotheses.fixed(30, 30), Alternative.named("dirac"))
                        .fdpQuantile(0.95))
                .isZero();
    }

    /** One one-sided z test needs n ≥ ((1.6449 + 0.8416) / 0.25)² = 98.9. */
    @Test
    void oneHypothesisNeedsTheTextbookSampleSize() {
        SampleSize size = LINEAR.sampleSize(
                Hypotheses.fixed(1, 0), Alternative.named("z:effect=0.25,sides=1"), 0.8, ErrorLaw::averagePower);

        assertThat(size.n()).isEqualTo(99);
        assertThat(size.powerBelow().orElseThrow()).isLessThan(0.8);
    }

    @ParameterizedTest
    @CsvSource({"bh, 0", "bh, 1", "bh, 20", "holm, 0", "bonferroni, 0", "aorc, 0", "aorc, 30"})
    void theNullBoundIsTheLeastOverEveryNumberOfNulls(String method, int order) {
        SplittableRandom random = new SplittableRandom(order);
        for (String law : List.of("z:ncp=1.5", "z:ncp=2.5", "z:ncp=3", "z:ncp=3.5", "z:ncp=6", "beta:a=0.1", "dirac")) {
            int m = random.nextInt(30, 150);
            double kappa = new double[] {0.1, 0.2, 0.6, 0.01}[random.nextInt(4)];
            Alternative alternative = Alternative.named(law);
            Procedure procedure = Procedure.named(method).withAlpha(0.1);
            Study study = Study.of(order == 0 ? procedure : procedure.withOrder(order));
            double least = 1;
            for (int nulls = 1; nulls <= m; nulls++) {
                double[] chances =
                        study.law(Hypotheses.fixed(m, nulls), alternative).rejectionChances();
                int quantile = 0;
                for (double sum = chances[0]; sum < 1 - kappa - 1e-9; sum += chances[quantile]) {
                    quantile++;
                }
                least = quantile == 0 ? least : Math.min(least, (double) (m - nulls) / quantile);
            }

            NullBound bound = study.nullBound(
                    IntStream.range(0, m)
                            .mapToDouble(i -> i < 21 ? 1e-6 : 0.9999)
                            .toArray(),
                    alternative,
                    kappa);

            assertThat(bound.shrink()).as("%s on %d at %s", law, m, kappa).isEqualTo(least);
            assertThat(bound.mostTrueNulls()).isEqualTo((int) (m - bound.rejections() * least + 1e-9));
        }
    }

    @Test
    void searchesOnManyHypothesesNeedFewLaws() {
        OrderStatisticLaw engine = Services.require(OrderStatisticLaw.class, "ordstat-core");
        AtomicInteger walks = new AtomicInteger();
        Study study = LINEAR.withOrderStatisticLaw(new OrderStatisticLaw() {
            @Override
            public double kolmogorovCriticalValue(int n, double alpha, Execution execution) {
                return engine.kolmogorovCriticalValue(n, alpha, execution);
            }

            @Override
            public double firstShortfall(
                    Groups groups,
                    List<Checkpoint> checkpoints,
                    double tolerance,
                    ShortfallListener listener,
                    Execution execution) {
                walks.incrementAndGet();
                return engine.firstShortfall(groups, checkpoints, tolerance, listener, execution);
            }
        });

        study.sampleSize(Hypotheses.random(5000, 0.9), Alternative.named("t:effect=0.7"), 0.8, ErrorLaw::averagePower);
        assertThat(walks.getAndSet(0)).isBetween(2, 3);

        double[] pilot =
                IntStream.range(0, 5000).mapToDouble(i -> i < 500 ? 1e-6 : 0.9).toArray();
        study.nullBound(pilot, Alternative.named("z:ncp=4"), 0.05);
        assertThat(walks.get()).isBetween(1, 3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 0.8, 0.2})
    void theSampleSizeIsTheFirstThatReachesThePower(double effect) {
        Alternative alternative = Alternative.named("z:effect=" + effect);
        for (Hypotheses hypotheses : List.of(Hypotheses.fixed(12, 9), Hypotheses.random(40, 0.7))) {
            for (ToDoubleFunction<ErrorLaw> criterion :
                    List.<ToDoubleFunction<ErrorLaw>>of(ErrorLaw::averagePower, law -> law.lambdaPower(0.9))) {
                int n = 1;
                while (criterion.applyAsDouble(LINEAR.law(hypotheses, alternative.withSampleSize(n))) < 0.9) {
                    n++;
                }

                assertThat(LINEAR.sampleSize(hypotheses, alternative, 0.9, criterion)
                                .n())
                        .isEqualTo(n);
            }
        }
    }

    @Test
    void refusesWhatHasNoAnswer() {
        assertThatThrownBy(() -> LINEAR.sampleSize(
                        Hypotheses.fixed(10, 10), Alternative.named("t:effect=1"), 0.8, ErrorLaw::averagePower))
                .hasMessageContaining("No sample size");
        assertThatThrownBy(() -> LINEAR.sampleSize(
                        Hypotheses.fixed(10, 5), Alternative.named("t:effect=-1,sides=1"), 0.8, ErrorLaw::averagePower))
                .hasMessageContaining("wrong sign");
        assertThatThrownBy(() -> LINEAR.law(Hypotheses.fixed(10, 5), Alternative.named("t:effect=1")))
                .hasMessageContaining("needs a sample size");
        assertThatThrownBy(() -> LINEAR.completeLaw(Hypotheses.fixed(5000, 5), Alternative.named("dirac")))
                .hasMessageContaining("at most 1,000");
    }
}

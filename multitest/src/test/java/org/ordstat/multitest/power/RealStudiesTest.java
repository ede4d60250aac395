package org.ordstat.multitest.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.ordstat.multitest.procedure.Adjustment;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.spi.Execution;

class RealStudiesTest {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final Study BH = Study.of(Procedure.named("bh"));

    private static double rejects(double level, double shift, double rho, double w) {
        double c = NORMAL.inverseSurvivalProbability(level / 2);
        double centre = shift + Math.sqrt(rho) * w;
        return NORMAL.survivalProbability((c - centre) / Math.sqrt(1 - rho))
                + NORMAL.cumulativeProbability((-c - centre) / Math.sqrt(1 - rho));
    }

    @Test
    void twoCorrelatedTestsMatchTheirEnumeration() {
        double power = 0;
        double fwer = 0;
        for (int node = -800; node <= 800; node++) {
            double w = node / 100.0;
            double[] nulls = {rejects(0.025, 0, 0.6, w), rejects(0.05, 0, 0.6, w)};
            double[] others = new double[2];
            Arrays.setAll(
                    others,
                    i -> 0.75 * rejects(0.025 * (i + 1), 2, 0.6, w) + 0.25 * rejects(0.025 * (i + 1), -1, 0.6, w));
            power += NORMAL.density(w) / 100 * (others[0] + (others[1] - others[0]) * nulls[1]);
            fwer += NORMAL.density(w) / 100 * (nulls[0] + (nulls[1] - nulls[0]) * others[1]);
        }
        ErrorLaw law = BH.withCorrelation(0.6)
                .law(Hypotheses.fixed(2, 1), Alternative.mixtureOf(List.of("z:weight=3,ncp=2", "z:ncp=-1")));
        assertThat(law.error()).isLessThan(1e-6);
        assertThat(law.averagePower()).isCloseTo(power, within(law.error()));
        assertThat(law.fwer()).isCloseTo(fwer, within(law.error()));
    }

    @Test
    void aVanishingCorrelationGivesTheIndependentLaw() {
        Hypotheses hypotheses = Hypotheses.random(60, 0.7);
        Alternative alternative = Alternative.named("t:ncp=3,df=9");
        ErrorLaw independent = BH.law(hypotheses, alternative);
        ErrorLaw law = BH.withCorrelation(1e-12).law(hypotheses, alternative);
        assertThat(law.averagePower()).isCloseTo(independent.averagePower(), within(law.error()));
        assertThat(law.lambdaPower(0.5)).isCloseTo(independent.lambdaPower(0.5), within(law.error()));
    }

    /** Both ends of the factor give some counts of rejections, with V far apart. Given the factor V and S are binomial. */
    @Test
    void aCountThatBothEndsOfTheFactorReachKeepsTheChanceOfEach() {
        double[][] joint = new double[601][401];
        for (int node = -600; node <= 600; node++) {
            double w = node / 100.0;
            BinomialDistribution nulls = BinomialDistribution.of(400, rejects(0.05, 0, 0.7, w));
            double[] found = IntStream.rangeClosed(0, 200)
                    .mapToDouble(BinomialDistribution.of(200, rejects(0.05, 2, 0.7, w))::probability)
                    .toArray();
            for (int v = 0; v <= 400; v++) {
                double weight = NORMAL.density(w) / 100 * nulls.probability(v);
                for (int s = 0; s <= 200; s++) {
                    joint[v + s][v] += weight * found[s];
                }
            }
        }
        double[] critical = new double[600];
        Arrays.fill(critical, 0.05);

        ErrorLaw law = Study.of(Procedure.ofCriticalValues(critical))
                .withCorrelation(0.7)
                .law(Hypotheses.fixed(600, 400), Alternative.named("z:ncp=2"));

        double[] byRejections = law.rejectionChances();
        for (int r = 0; r <= 600; r++) {
            assertThat(byRejections[r]).isCloseTo(Arrays.stream(joint[r]).sum(), within(law.error()));
        }
        assertThat(Math.min(joint[140][0], joint[140][140])).isGreaterThan(2 * law.error());
        for (int v = 0; v <= 140; v++) {
            assertThat(law.chance(140, v)).isCloseTo(joint[140][v], within(law.error()));
        }
    }

    @Test
    void theCorrelatedLawMatchesASimulation() {
        Random random = new Random(1);
        int exceeded = 0;
        for (int run = 0; run < 10_000; run++) {
            double w = random.nextGaussian();
            double[] p = new double[100];
            Arrays.setAll(
                    p,
                    i -> 2
                            * NORMAL.survivalProbability(Math.abs(
                                    (i < 80 ? 0 : 3) + Math.sqrt(0.4) * w + Math.sqrt(0.6) * random.nextGaussian())));
            Adjustment adjustment = Procedure.named("bh").adjust(p);
            exceeded +=
                    10 * IntStream.range(0, 80).filter(adjustment::isRejected).count() > adjustment.rejections()
                            ? 1
                            : 0;
        }
        assertThat(BH.withCorrelation(0.4)
                        .law(Hypotheses.fixed(100, 80), Alternative.named("z:ncp=3"))
                        .fdpExceedance(0.1))
                .isCloseTo(exceeded / 1e4, within(0.012));
    }

    @Test
    void aSingleStepTestIsBinomialAtAnySize() {
        Study study = Study.of(Procedure.named("sidak"));
        double level = -Math.expm1(Math.log(0.95) / 1e9);
        ErrorLaw law = study.law(Hypotheses.fixed(1_000_000_000, 999_999_000), Alternative.named("beta:a=0.05"));
        assertThat(law.fwer()).isCloseTo(1 - Math.pow(0.95, 0.999999), within(1e-12));
        assertThat(law.averagePower()).isCloseTo(Math.pow(level, 0.05), within(1e-12));
        assertThat(law.fdpQuantile(0.9)).isZero();
        assertThat(study.law(Hypotheses.random(3, 0.5), Alternative.named("beta:a=0.5"))
                        .averagePower())
                .isCloseTo(0.875 * Math.sqrt(1 - Math.cbrt(0.95)), within(1e-12));
    }

    @Test
    void anFTestOfTwoGroupsIsATwoSidedTTest() {
        for (double level : new double[] {1e-9, 0.05, 0.9}) {
            assertThat(Alternative.named("f:groups=2,effect=0.4")
                            .withSampleSize(20)
                            .cdf(level)
                            .value())
                    .isCloseTo(
                            Alternative.named("t:groups=2,effect=0.8")
                                    .withSampleSize(20)
                                    .cdf(level)
                                    .value(),
                            withinPercentage(1e-9));
        }
    }

    @Test
    void calibrationsMatchClosedFormsAndThePublishedBeta() {
        assertThat(Study.of(Procedure.named("aorc").withOrder(100))
                        .leastBeta(100)
                        .beta())
                .isCloseTo(1.755, within(5e-4));
        assertThat(Study.of(Procedure.named("aorc")).leastBeta(1).beta()).isCloseTo(0.95, within(1e-9));
        // With every null true, Benjamini-Hochberg rejects anything with a chance of exactly its level.
        assertThat(BH.largestLevel(Hypotheses.fixed(50, 50), Alternative.named("dirac"), 0.1, 0.2)
                        .alpha())
                .isBetween(0.19999, 0.2 + 1e-12);
    }

    @Test
    void badDesignsAreRefused() {
        assertThatThrownBy(() -> BH.withCorrelation(1)).hasMessageContaining("below 1");
        assertThatThrownBy(() -> Alternative.mixtureOf(List.of("z:ncp=1,weight=0")))
                .hasMessageContaining("weight");
        assertThatThrownBy(() -> BH.withCorrelation(0.1)
                        .law(Hypotheses.fixed(9, 3), Alternative.mixtureOf(List.of("z:ncp=1", "dirac"))))
                .hasMessageContaining("two-sided");
    }

    @Test
    void aSampleSizeUnderAFactorHasThePowersOfTheWholeLaw() {
        Study study = BH.withCorrelation(0.5);
        Alternative alternative = Alternative.named("z:effect=0.6");
        for (Hypotheses hypotheses : List.of(Hypotheses.fixed(300, 270), Hypotheses.random(100, 0.8))) {
            for (ToDoubleFunction<ErrorLaw> measure :
                    List.<ToDoubleFunction<ErrorLaw>>of(ErrorLaw::averagePower, law -> law.lambdaPower(0.9))) {
                SampleSize size = study.sampleSize(hypotheses, alternative, 0.8, measure);
                assertThat(size.power())
                        .isCloseTo(
                                measure.applyAsDouble(study.law(hypotheses, alternative.withSampleSize(size.n()))),
                                within(1e-6))
                        .isGreaterThanOrEqualTo(0.8);
                assertThat(size.powerBelow().orElseThrow())
                        .isCloseTo(
                                measure.applyAsDouble(study.law(hypotheses, alternative.withSampleSize(size.n() - 1))),
                                within(1e-6))
                        .isLessThan(0.8);
            }
        }
    }

    @Test
    void aSearchUnderAFactorReportsOneTask() {
        List<long[]> reports = new ArrayList<>();
        BH.withCorrelation(0.3)
                .withExecution(
                        Execution.defaults().withProgress((task, done, total) -> reports.add(new long[] {done, total})))
                .largestLevel(Hypotheses.fixed(50, 40), Alternative.named("z:ncp=3"), 0.1, 0.05);
        long total = reports.get(0)[1];
        assertThat(reports).allMatch(report -> report[1] == total);
        assertThat(reports.stream().map(report -> report[0]).toList())
                .isSorted()
                .startsWith(0L)
                .endsWith(total);
    }
}

package org.ordstat.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ordstat.core.band.GoodnessOfFit;
import org.ordstat.core.band.Rounding;
import org.ordstat.core.band.Statistic;
import org.ordstat.core.law.ExactOrderStatistics;
import org.ordstat.core.law.OrderStatistics;
import org.ordstat.homogeneity.demix.CorrectedMixture;
import org.ordstat.homogeneity.demix.Demixing;
import org.ordstat.homogeneity.divergence.Divergence;
import org.ordstat.homogeneity.divergence.DivergenceEstimator;
import org.ordstat.homogeneity.divergence.RatioModel;
import org.ordstat.homogeneity.twosample.ClassicalTest;
import org.ordstat.homogeneity.twosample.KanamoriTest;
import org.ordstat.homogeneity.twosample.PermutationTest;
import org.ordstat.homogeneity.twosample.SampleComparison;
import org.ordstat.maldi.classify.Classifier;
import org.ordstat.maldi.classify.CrossValidation;
import org.ordstat.maldi.cohort.SectionTable;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.imzml.MzAxis;
import org.ordstat.maldi.mixture.BinomialMixture;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.maldi.simulate.BiasedBits;
import org.ordstat.maldi.simulate.Simulation;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.mixture.distribution.BoxProbability;
import org.ordstat.mixture.distribution.Correlations;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.mixture.distribution.MixtureFit;
import org.ordstat.mixture.distribution.Sampler;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.multitest.power.Hypotheses;
import org.ordstat.multitest.power.Study;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.MultipleTest;
import org.ordstat.spi.Remedy;
import org.ordstat.stress.likelihood.EmpiricalLikelihood;
import org.ordstat.stress.reverse.History;
import org.ordstat.stress.reverse.MacroStress;
import org.ordstat.stress.reverse.ReverseStressTest;
import org.ordstat.stress.reverse.ScenarioSampler;
import org.ordstat.stress.reverse.Shortfall;
import org.ordstat.stress.skew.Family;
import org.ordstat.stress.skew.Generator;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.stress.skew.SkewFit;
import org.ordstat.stress.skew.SkewModel;
import org.ordstat.stress.skew.Skewing;
import org.ordstat.tables.DataTable;
import org.ordstat.tables.SeriesReader;
import org.ordstat.tables.TableReader;
import org.ordstat.timeseries.garch.Garch;
import org.ordstat.timeseries.volatility.ChangeStatistic;
import org.ordstat.timeseries.volatility.ConstancyTest;
import org.ordstat.timeseries.volatility.Feature;
import org.ordstat.timeseries.volatility.OptimalPartition;
import org.ordstat.timeseries.volatility.RecursiveSplitting;
import org.ordstat.timeseries.volatility.Weight;

/** What every exported type does alike. */
class ApiHabitsTest {
    private static final double[][] ROWS = Sampler.of(Mixture.of("t:df=5", Correlations.equal(2, 0.5)))
            .draw(120)
            .rows();
    private static final double[] X =
            Arrays.stream(ROWS).mapToDouble(row -> row[0]).toArray();
    private static final double[] Y =
            Arrays.stream(ROWS).mapToDouble(row -> row[1] + 1).toArray();

    /** Procedures, and the results that they give. */
    static List<Object> samples() {
        GoodnessOfFit fit = GoodnessOfFit.of(Statistic.named("ks")).withDistribution(Distribution.named("normal"));
        DataTable prices = TableReader.defaults().read(Path.of("examples/data/prices.csv"));
        Study study = Study.of(Procedure.named("bh"));
        Mixture mixture = Mixture.of("gamma:shape=3", Correlations.equal(2, 0.5));
        History history = History.of(ROWS, Portfolio.of(1, 1));
        DivergenceEstimator estimator = DivergenceEstimator.of(Divergence.named("kl"));
        CorrectedMixture demixed = Demixing.of(Demixing.Critical.ASYMPTOTIC).demix(X, Y);
        ConstancyTest constancy = ConstancyTest.of(ChangeStatistic.FOURIER).withPermutations(99);
        Screening screening = Screening.of(ChannelStatistic.named("auc"));
        Spectra spectra = Spectra.of(ROWS);
        Labels labels =
                Labels.of(Arrays.stream(X).mapToObj(x -> x > 0 ? "b" : "a").toList(), "b");
        SkewModel model = SkewModel.of(new double[2], Correlations.identity(2));
        return List.of(
                Execution.defaults(),
                Caveat.note(CaveatKind.OTHER, "A note."),
                Remedy.of("rounded"),
                TableReader.defaults(),
                prices,
                SeriesReader.logReturns(),
                SeriesReader.logReturns().read(prices),
                SectionTable.of("tissue", TableReader.defaults()::read),
                fit,
                fit.test(X),
                fit.band(5),
                fit.powerAtFraction(5, Distribution.named("cauchy"), 0.5),
                Rounding.toDecimals(2),
                OrderStatistics.atMost(new double[] {0.5}),
                ExactOrderStatistics.atMost(new BigFraction[] {BigFraction.of(1, 2)}),
                Procedure.named("bh"),
                Procedure.named("bh").adjust(new double[] {0.1}),
                study,
                study.law(Hypotheses.fixed(9, 5), Alternative.named("dirac")),
                Hypotheses.fixed(9, 5),
                mixture,
                mixture.margin(),
                mixture.margin().cdf(X),
                mixture.distanceLaw(),
                mixture.density(ROWS),
                BoxProbability.of(mixture),
                BoxProbability.of(mixture).below(0),
                MixtureFit.of("t"),
                MixtureFit.of("t").fit(ROWS),
                Sampler.of(mixture),
                Sampler.of(mixture).draw(3),
                history,
                Portfolio.of(1, 1),
                ReverseStressTest.moments(),
                ReverseStressTest.moments().estimate(history, 2),
                EmpiricalLikelihood.of(ROWS),
                ReverseStressTest.of(Family.NORMAL)
                        .withBootstrap(10)
                        .estimate(history, 2)
                        .region(),
                Shortfall.atLoss(history, 1),
                MacroStress.of(0, -1),
                MacroStress.of(0, -1).estimate(ROWS),
                ScenarioSampler.rejection(),
                ScenarioSampler.dirichlet(1).draw(history, 1, 3),
                SkewFit.of(Family.T),
                SkewFit.of(Family.T).fit(ROWS),
                model,
                model.mostLikelyScenario(Portfolio.of(1, 1), 1),
                Demixing.of(Demixing.Critical.FINITE),
                demixed,
                demixed.correction().orElseThrow(),
                estimator,
                estimator.estimate(X, Y),
                estimator.estimate(X, Y).ratio(),
                PermutationTest.of(estimator).withPermutations(9),
                KanamoriTest.of(Divergence.named("kl")),
                SampleComparison.of(ClassicalTest.WILCOXON),
                constancy,
                constancy.test(X),
                RecursiveSplitting.of(constancy),
                OptimalPartition.of(Feature.named("absolute")),
                OptimalPartition.of(Feature.named("absolute")).split(X),
                spectra,
                labels,
                Normalization.of(Normalization.Step.TIC),
                screening,
                screening.select(spectra, labels),
                screening.stability(spectra, labels, 2, 1),
                CrossValidation.of(screening),
                CrossValidation.of(screening).run(spectra, labels),
                BinomialMixture.of(2),
                MzAxis.stored(),
                Screening.moderatedT(),
                Garch.gaussian(),
                Garch.gaussian().fit(X),
                ImzmlImage.open(Path.of("examples/data/tissue.imzML")),
                Simulation.of(4, 4, 30),
                Simulation.of(4, 4, 30).simulate(),
                BiasedBits.of(0.3));
    }

    static Stream<Object> named() {
        return Stream.<Stream<?>>of(
                        Stream.of("ell", "ks", "hc", "bj").map(Statistic::named),
                        Stream.of("bonferroni", "sidak", "hommel", "bh", "storey", "aorc")
                                .map(MultipleTest::named),
                        Stream.of("z:ncp=1", "t:effect=1", "t:ncp=1,df=4", "chisq:df=1,ncp=2", "beta:a=0.5", "dirac")
                                .map(Alternative::named),
                        Stream.of("normal", "t:df=3", "gamma:shape=2", "pareto:alpha=2")
                                .map(MixingLaw::named),
                        Stream.of("normal", "t:df=3", "logistic")
                                .flatMap(name -> Stream.of(Generator.named(name), Skewing.named(name))),
                        Stream.of("kde", "moment", "ulsif").map(RatioModel::named),
                        Stream.of("auc", "xi", "tau-star", "bkr").map(ChannelStatistic::named),
                        Stream.of(Feature.named("kurtosis"), Weight.named("laplace"), Classifier.named("forest")))
                .flatMap(things -> things);
    }

    @ParameterizedTest
    @MethodSource({"samples", "named"})
    void printsItselfInOneShortLine(Object sample) {
        assertThat(sample.toString()).doesNotContain("@", "\n", "$$").hasSizeLessThan(250);
    }

    @Test
    void noExportedClassWithInstancesIsLeftToPrintItsAddress() throws ReflectiveOperationException {
        for (String name : Api.types()) {
            Class<?> type = Class.forName(name);
            if (!type.isInterface()
                    && Arrays.stream(type.getDeclaredFields())
                            .anyMatch(field -> !Modifier.isStatic(field.getModifiers()))) {
                assertThat(type.getMethod("toString").getDeclaringClass())
                        .as(name)
                        .isNotEqualTo(Object.class);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aNullArgumentThrowsAtOnce(Object sample) {
        List<Object> arguments = Stream.concat(
                        Stream.of(
                                X,
                                ROWS,
                                "normal",
                                List.of(),
                                Distribution.named("normal"),
                                Alternative.named("dirac"),
                                MixingLaw.named("normal")),
                        samples().stream())
                .toList();
        List<String> silent = new ArrayList<>();
        for (Method method : sample.getClass().getDeclaredMethods()) {
            for (int blank = 0;
                    blank < method.getParameterCount()
                            && Modifier.isPublic(method.getModifiers())
                            && !method.getName().equals("equals");
                    blank++) {
                Object[] values = Arrays.stream(method.getParameterTypes())
                        .map(type -> plausible(type, arguments))
                        .toArray();
                values[blank] = null;
                if (!method.getParameterTypes()[blank].isPrimitive() && !throwsOnNull(method, sample, values)) {
                    silent.add(method + ", argument " + blank);
                }
            }
        }
        assertThat(silent).isEmpty();
    }

    private static Object plausible(Class<?> type, List<Object> candidates) {
        if (type.isPrimitive()) {
            return type == double.class ? (Object) 0.5 : (Object) 2;
        }
        return type.isEnum()
                ? type.getEnumConstants()[0]
                : candidates.stream().filter(type::isInstance).findFirst().orElse(null);
    }

    private static boolean throwsOnNull(Method method, Object sample, Object[] values) {
        try {
            method.setAccessible(true);
            method.invoke(sample, values);
            return false;
        } catch (InvocationTargetException thrown) {
            return thrown.getCause() instanceof NullPointerException
                    || thrown.getCause() instanceof InvalidInputException;
        } catch (IllegalAccessException closed) {
            throw new AssertionError(closed);
        }
    }

    @Test
    void noLibraryMessageNamesAnOption() throws IOException {
        try (Stream<Path> files = Stream.of(
                        "foundation",
                        "ordstat-core",
                        "multitest",
                        "variance-mixtures",
                        "stress-testing",
                        "homogeneity",
                        "timeseries",
                        "maldi")
                .flatMap(ApiHabitsTest::sources)) {
            List<Path> all = files.toList();
            assertThat(all).hasSizeGreaterThan(100);
            for (Path file : all) {
                assertThat(Files.readAllLines(file))
                        .as("%s", file)
                        .noneMatch(line -> line.matches(".*\"[^\"]*[ (\"]--[a-z]{2}.*\".*"));
            }
        }
    }

    private static Stream<Path> sources(String folder) {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            return files.filter(file -> file.toString().matches(".*src.main.*\\.java")).toList().stream();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}

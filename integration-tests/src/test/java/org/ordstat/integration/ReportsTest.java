package org.ordstat.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ordstat.core.band.GoodnessOfFit;
import org.ordstat.core.band.Statistic;
import org.ordstat.core.law.OrderStatistics;
import org.ordstat.homogeneity.demix.Demixing;
import org.ordstat.homogeneity.divergence.Divergence;
import org.ordstat.homogeneity.divergence.DivergenceEstimator;
import org.ordstat.homogeneity.divergence.Reweighting;
import org.ordstat.homogeneity.events.Variables;
import org.ordstat.homogeneity.events.WeightedSample;
import org.ordstat.homogeneity.reweight.Reweighter;
import org.ordstat.homogeneity.twosample.ClassicalTest;
import org.ordstat.homogeneity.twosample.SampleComparison;
import org.ordstat.homogeneity.twosample.VariableTests;
import org.ordstat.maldi.classify.CrossValidation;
import org.ordstat.maldi.classify.TrainedClassifier;
import org.ordstat.maldi.cohort.LabelledSpectra;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.imzml.MzAxis;
import org.ordstat.maldi.mixture.BinomialMixture;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.mixture.distribution.BoxProbability;
import org.ordstat.mixture.distribution.CommonQuantile;
import org.ordstat.mixture.distribution.Correlations;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.mixture.distribution.MixtureFit;
import org.ordstat.mixture.distribution.Sampler;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.multitest.power.ErrorLaw;
import org.ordstat.multitest.power.Hypotheses;
import org.ordstat.multitest.power.Study;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.multitest.screen.DiscoveryBound;
import org.ordstat.multitest.screen.MatrixScreen;
import org.ordstat.multitest.screen.SampleGroups;
import org.ordstat.report.Reports;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.description.Describer;
import org.ordstat.stress.backtest.Backtest;
import org.ordstat.stress.reverse.History;
import org.ordstat.stress.reverse.Horizon;
import org.ordstat.stress.reverse.MacroStress;
import org.ordstat.stress.reverse.ReverseStressTest;
import org.ordstat.stress.reverse.ScenarioSampler;
import org.ordstat.stress.reverse.Shortfall;
import org.ordstat.stress.skew.Family;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.stress.skew.SkewFit;
import org.ordstat.stress.skew.SkewModel;
import org.ordstat.tables.DataTable;
import org.ordstat.tables.DatedSeries;
import org.ordstat.tables.SeriesReader;
import org.ordstat.tables.TableReader;
import org.ordstat.timeseries.garch.Garch;
import org.ordstat.timeseries.volatility.ChangeStatistic;
import org.ordstat.timeseries.volatility.ConstancyTest;
import org.ordstat.timeseries.volatility.RecursiveSplitting;

/** A result says through {@link Reports} what its command says. */
class ReportsTest {
    private static final String DATA = "examples/data/";
    private static final String FUND = DATA + "fund-returns.csv --weights 0.5,0.3,0.2 ";
    private static final String ENERGIES = DATA + "energies.csv --group source ";
    private static final String TISSUE = DATA + "tissue.imzML --labels " + DATA + "tissue.csv --class tissue ";
    private static final String MIXTURE = "--mixing t:df=5 --dimension 2 --correlation equi:rho=0.5 ";
    private static final String TWICE = DATA + "fund-returns.csv " + DATA + "fund-returns.csv --columns value,growth ";
    private static final Execution RUN = Execution.defaults();

    /** A part is one of several results that a command reports, so the command has further assumptions and caveats. */
    private record Pair(String command, Supplier<Object> result, boolean isPart) {
        Pair(String command, Supplier<Object> result) {
            this(command, result, false);
        }

        @Override
        public String toString() {
            return command;
        }
    }

    private static DataTable table(String name) {
        return TableReader.defaults().read(Path.of(DATA + name + ".csv"));
    }

    private static DatedSeries fund() {
        return SeriesReader.values().read(table("fund-returns"));
    }

    private static History history() {
        return History.of(fund(), Portfolio.of(0.5, 0.3, 0.2));
    }

    private static DatedSeries returns() {
        return SeriesReader.logReturns().read(table("prices"));
    }

    private static double[] energies(boolean observed) {
        DataTable table = table("energies");
        List<String> sources = table.texts("source");
        double[] values = table.numbers("energy");
        return IntStream.range(0, values.length)
                .filter(row -> sources.get(row).equals("observed") == observed)
                .mapToDouble(row -> values[row])
                .toArray();
    }

    private static Variables twice() {
        IntFunction<WeightedSample> column =
                index -> WeightedSample.of(table("fund-returns").numbers(index == 0 ? "value" : "growth"));
        return Variables.of(List.of("value", "growth"), column, column);
    }

    private static SkewModel normal() {
        return SkewFit.of(Family.NORMAL).fit(fund()).model();
    }

    private static Mixture mixture() {
        return Mixture.of("t:df=5", Correlations.equal(2, 0.5));
    }

    private static ImzmlImage image() {
        return ImzmlImage.open(Path.of(DATA + "tissue.imzML"));
    }

    private static LabelledSpectra tissue() {
        return LabelledSpectra.of(
                image(), table("tissue"), List.of("tissue"), MzAxis.stored(), Normalization.of(), RUN);
    }

    static Stream<Pair> pairs() {
        double[] p = table("p-values").numbers("p");
        GoodnessOfFit ell = GoodnessOfFit.of(Statistic.named("ell"));
        Study study = Study.of(Procedure.named("bh"));
        Alternative z = Alternative.named("z:ncp=3");
        Screening auc = Screening.of(ChannelStatistic.named("auc"));
        CrossValidation validation = CrossValidation.of(auc).withFolds(2).withTop(4);
        return Stream.of(
                new Pair(
                        "order cdf --upper 0.2,0.5,0.7",
                        () -> OrderStatistics.atMost(new double[] {0.2, 0.5, 0.7})
                                .probability()),
                new Pair("order band --n 20", () -> ell.band(20)),
                new Pair("order gof " + DATA + "p-values.csv", () -> ell.test(p)),
                new Pair(
                        "order power --n 30 --dist2 beta:a=0.5,b=1 --n2 9",
                        () -> ell.powerAtCount(30, Distribution.named("beta:a=0.5,b=1"), 9)),
                new Pair(
                        "multitest adjust " + DATA + "p-values.csv --method bh",
                        () -> Procedure.named("bh").adjust(table("p-values"), "p")),
                new Pair(
                        "multitest bound " + DATA + "p-values.csv",
                        () -> DiscoveryBound.simes().on(p)),
                new Pair(
                        "multitest screen " + DATA + "expression.csv --samples " + DATA
                                + "expression-samples.csv --group arm",
                        () -> MatrixScreen.defaults()
                                .screen(table("expression"), SampleGroups.of(table("expression-samples"), "arm"))),
                new Pair(
                        "multitest screen " + DATA + "counts.csv --counts --samples " + DATA
                                + "counts-samples.csv --group arm --covariates batch",
                        () -> MatrixScreen.defaults()
                                .withCounts()
                                .screen(
                                        table("counts"),
                                        SampleGroups.of(table("counts-samples"), "arm")
                                                .withCovariates("batch"))),
                new Pair("multitest power --m 50 --m0 40 --alt z:ncp=3", () -> study.law(Hypotheses.fixed(50, 40), z)),
                new Pair(
                        "multitest sample-size --m 50 --m0 40 --alt z:effect=1",
                        () -> study.sampleSize(
                                Hypotheses.fixed(50, 40),
                                Alternative.named("z:effect=1"),
                                0.8,
                                ErrorLaw::averagePower)),
                new Pair(
                        "multitest calibrate --m 50 --m0 40 --alt z:ncp=3 --exceedance 0.05",
                        () -> study.largestLevel(Hypotheses.fixed(50, 40), z, 0.1, 0.05)),
                new Pair(
                        "multitest calibrate --m 20 --method aorc",
                        () -> Study.of(Procedure.named("aorc")).leastBeta(20)),
                new Pair(
                        "multitest null-bound " + DATA + "p-values.csv --alt z:ncp=3",
                        () -> study.nullBound(p, z, 0.95)),
                new Pair(
                        "mixture cdf " + MIXTURE + "--upper 1,2",
                        () -> BoxProbability.of(mixture()).below(1, 2)),
                new Pair(
                        "mixture quantile " + MIXTURE + "--probability 0.9",
                        () -> CommonQuantile.of(mixture()).at(0.9)),
                new Pair(
                        "mixture density " + DATA + "fund-returns.csv --mixing t:df=4",
                        () -> Mixture.of("t:df=4", Correlations.identity(3)).density(fund().rows())),
                new Pair(
                        "mixture fit " + DATA + "fund-returns.csv --mixing t",
                        () -> MixtureFit.of("t").fit(fund())),
                new Pair(
                        "mixture sample " + MIXTURE + "--n 5",
                        () -> Sampler.of(mixture()).draw(5)),
                new Pair(
                        "stress scenario " + FUND + "--loss 0.02",
                        () -> ReverseStressTest.moments().estimate(history(), 0.02)),
                new Pair("stress shortfall " + FUND + "--quantile 0.9", () -> Shortfall.atQuantile(history(), 0.9)),
                new Pair(
                        "stress shortfall " + FUND + "--quantile 0.9 --horizon 5",
                        () -> Horizon.of(5).atQuantile(history(), 0.9)),
                new Pair(
                        "stress fit " + DATA + "fund-returns.csv --family skew-t",
                        () -> SkewFit.of(Family.SKEW_T).fit(fund())),
                new Pair(
                        "stress backtest " + FUND + "--quantile 0.95 --window 200",
                        () -> Backtest.of(0.95).withWindow(200).run(history())),
                new Pair(
                        "stress sample " + FUND + "--loss 0.02 --n 5",
                        () -> ScenarioSampler.dirichlet(1).draw(history(), 0.02, 5)),
                new Pair(
                        "stress macro " + DATA + "fund-returns.csv --stress credit=-1",
                        () -> MacroStress.of(2, -1).estimate(fund())),
                new Pair(
                        "homogeneity demix " + ENERGIES,
                        () -> Demixing.of(Demixing.Critical.ASYMPTOTIC).demix(energies(true), energies(false))),
                new Pair(
                        "homogeneity divergence " + ENERGIES,
                        () -> DivergenceEstimator.of(Divergence.named("hellinger"))
                                .estimate(energies(true), energies(false))),
                new Pair(
                        "homogeneity test " + ENERGIES + "--test ks",
                        () -> SampleComparison.of(ClassicalTest.KOLMOGOROV_SMIRNOV)
                                .test(energies(true), energies(false))),
                new Pair(
                        "timeseries test " + DATA + "prices.csv --returns log",
                        () -> ConstancyTest.of(ChangeStatistic.FOURIER).test(returns())),
                new Pair(
                        "timeseries breaks " + DATA + "prices.csv --returns log",
                        () -> RecursiveSplitting.of(ConstancyTest.of(ChangeStatistic.FOURIER))
                                .split(returns())),
                new Pair(
                        "timeseries garch " + DATA + "prices.csv --returns log",
                        () -> Garch.gaussian().fit(returns())),
                new Pair(
                        "homogeneity test " + TWICE + "--test ks",
                        () -> VariableTests.of(SampleComparison.of(ClassicalTest.KOLMOGOROV_SMIRNOV))
                                .test(twice()),
                        true),
                new Pair(
                        "homogeneity demix " + TWICE,
                        () -> Demixing.of(Demixing.Critical.ASYMPTOTIC).demixEach(twice()),
                        true),
                new Pair(
                        "homogeneity divergence " + ENERGIES + "--reweight",
                        () -> Reweighting.of(
                                DivergenceEstimator.of(Divergence.named("hellinger"))
                                        .estimate(energies(true), energies(false))
                                        .ratio(),
                                WeightedSample.of(energies(true)),
                                WeightedSample.of(energies(false))),
                        true),
                new Pair(
                        "homogeneity reweight " + ENERGIES.strip(),
                        () -> Reweighter.of()
                                .reweight(Variables.of(
                                        List.of("energy"),
                                        index -> WeightedSample.of(energies(true)),
                                        index -> WeightedSample.of(energies(false)))),
                        true),
                new Pair(
                        "stress region " + FUND + "--loss 0.02",
                        () -> ReverseStressTest.moments()
                                .estimate(history(), 0.02)
                                .region(),
                        true),
                new Pair(
                        "stress shortfall " + FUND + "--quantile 0.8",
                        () -> Shortfall.atQuantile(history(), 0.8).risk(0.95),
                        true),
                new Pair(
                        "stress shortfall " + FUND + "--quantile 0.8 --method normal",
                        () -> Shortfall.atQuantile(history(), 0.8).asymptote(Shortfall.Law.NORMAL),
                        true),
                new Pair(
                        "stress scenario " + FUND + "--loss 0.02 --method normal",
                        () -> normal().mostLikelyScenario(Portfolio.of(0.5, 0.3, 0.2), 0.02),
                        true),
                new Pair(
                        "stress fit " + DATA + "fund-returns.csv --family normal --bootstrap 100",
                        () -> SkewFit.of(Family.NORMAL).bootstrap(fund().rows(), normal(), 100, 0.95),
                        true),
                new Pair("maldi info " + DATA + "tissue.imzML", ReportsTest::image),
                new Pair("maldi select " + TISSUE, () -> auc.select(tissue())),
                new Pair(
                        "maldi stability " + TISSUE + "--folds 2 --top 10",
                        () -> auc.stability(tissue().spectra(), tissue().labels(), 2, 10)),
                new Pair(
                        "maldi classify " + TISSUE + "--folds 2 --top 4",
                        () -> validation.run(tissue().spectra(), tissue().labels())),
                new Pair(
                        "maldi train " + TISSUE + "--folds 2 --top 4 --save integration-tests/target/trained.json",
                        () -> validation.train(tissue())),
                new Pair(
                        "maldi predict " + DATA + "tissue.imzML --model " + DATA + "classifier.json",
                        () -> TrainedClassifier.read(Path.of(DATA + "classifier.json"))
                                .predict(image(), RUN)),
                new Pair(
                        "maldi mixture " + DATA + "tissue.imzML --channel 1",
                        () -> BinomialMixture.ofBestBic().fit(image().spectra(), 0)));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void eachFieldEqualsTheCommands(Pair pair) throws IOException {
        Object result = pair.result.get();
        Checkout.Result command = Checkout.ordstat("ordstat " + pair.command + " --format json");
        assertThat(command.status()).as(command.err()).isZero();
        Map<String, String> ofCommand = Checkout.fields(command.out());
        Map<String, String> own = Checkout.fields(Reports.json(result));

        own.keySet().removeIf(path -> pair.isPart && path.matches("/(assumes|caveats)/.*"));
        assertThat(own).hasSizeGreaterThan(1);
        assertThat(own.keySet().stream()
                        .filter(path -> !own.get(path).equals(ofCommand.get(path)))
                        .limit(4)
                        .map(path -> path + " is " + own.get(path) + ", and the command's " + ofCommand.get(path)))
                .as(pair.command)
                .isEmpty();
        assertThat(Reports.text(result)).isNotBlank().doesNotContainPattern(" --[a-z]");
        assertThat(Reports.csv(result).lines()).hasSizeGreaterThan(1);
        assertThat(Reports.html(result)).contains("</html>");
    }

    @Test
    void whatIsNoResultIsRefused() {
        assertThatThrownBy(() -> Reports.json("text"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("String");
    }

    @Test
    void eachSpellingOfARemedyNamesMethodsThatExist() {
        Set<String> methods = Api.CLASSES.stream()
                .filter(type -> Api.PACKAGES.contains(type.getPackageName()))
                .flatMap(type -> type.getAllMethods().stream()
                        .filter(method -> !method.isAnnotatedWith(Deprecated.class))
                        .flatMap(method -> Stream.of(method.getName(), type.getSimpleName() + "." + method.getName())))
                .collect(Collectors.toSet());
        List<String> named = ServiceLoader.load(Describer.class).stream()
                .flatMap(domain -> domain.get().spellings().values().stream())
                .flatMap(spelling -> Pattern.compile("\\b([A-Z]\\w+\\.)?[a-z]\\w+")
                        .matcher(spelling.replaceAll("\".*?\"|%s", ""))
                        .results())
                .map(MatchResult::group)
                .toList();
        assertThat(named).hasSizeGreaterThan(40).isSubsetOf(methods);
    }
}

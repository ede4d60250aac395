package org.ordstat.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordstat.core.band.GoodnessOfFit;
import org.ordstat.core.band.Statistic;
import org.ordstat.homogeneity.divergence.Divergence;
import org.ordstat.homogeneity.twosample.KanamoriTest;
import org.ordstat.mixture.distribution.Correlations;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.mixture.distribution.MixtureFile;
import org.ordstat.mixture.distribution.MixtureFit;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.multitest.screen.MatrixScreen;
import org.ordstat.multitest.screen.SampleGroups;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.MultipleTest;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.VolatilityFilter;
import org.ordstat.stress.backtest.Backtest;
import org.ordstat.stress.reverse.History;
import org.ordstat.stress.reverse.Horizon;
import org.ordstat.stress.reverse.ReverseStressTest;
import org.ordstat.stress.reverse.Shortfall;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.tables.DataTable;
import org.ordstat.tables.DatedSeries;
import org.ordstat.tables.SeriesReader;
import org.ordstat.tables.TableReader;
import org.ordstat.timeseries.garch.Garch;
import org.ordstat.timeseries.volatility.ChangeStatistic;
import org.ordstat.timeseries.volatility.ConstancyTest;
import org.ordstat.timeseries.volatility.Weight;

/** What a program may get wrong is said, and never becomes a decision. */
class WrongInputsTest {
    private static final double[] VALUES = new Random(1).doubles(200).toArray();

    @Test
    void aDoubtAboutTheFileReachesEveryResult() {
        DatedSeries prices =
                SeriesReader.values().read(TableReader.defaults().read(Path.of("examples/data/fund-prices.csv")));
        History history = History.of(prices, Portfolio.equal(prices.names().size()));
        DatedSeries one = SeriesReader.values().read(TableReader.defaults().read(Path.of("examples/data/prices.csv")));
        assertThat(List.<Qualified>of(
                        ReverseStressTest.moments().estimate(history, history.lossQuantile(0.9)),
                        Shortfall.atQuantile(history, 0.9),
                        MixtureFit.of("normal").fit(prices),
                        Garch.gaussian().fit(one),
                        ConstancyTest.of(ChangeStatistic.MAX).test(one)))
                .allMatch(result -> result.has(CaveatKind.PRICE_LEVELS));
    }

    @Test
    void aWeightThatIsNaNIsRefusedWithItsArgument() {
        Weight sinc = x -> Math.sin(x) / x;
        assertThatThrownBy(() -> ConstancyTest.of(ChangeStatistic.FOURIER)
                        .withWeight(sinc)
                        .test(VALUES))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("weight", "WrongInputsTest", "NaN at 0");
    }

    @Test
    void aFallingDistributionFunctionIsRefused() {
        Distribution falling = new Distribution() {
            @Override
            public Chance cdf(double x) {
                return Chance.of(Math.max(0, Math.min(1, 1 - x)));
            }

            @Override
            public double quantile(Chance chance) {
                return chance.complement();
            }
        };
        assertThatThrownBy(() -> GoodnessOfFit.of(Statistic.named("ks"))
                        .withDistribution(falling)
                        .test(VALUES))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(" fall, but");
    }

    @Test
    void kanamorisTestRefusesAKink() {
        Divergence totalVariation = new Divergence() {
            @Override
            public String title() {
                return "total variation";
            }

            @Override
            public double f(double ratio) {
                return Math.abs(ratio - 1) / 2;
            }
        };
        assertThatThrownBy(() -> KanamoriTest.of(totalVariation))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("total variation", "curvature");
    }

    @Test
    void aNamedLawPrintsAndSavesItsName() {
        MixingLaw law = MixingLaw.named("t:df=4");
        assertThat(law).hasToString("t:df=4");
        assertThat(MixtureFile.fromJson(MixtureFile.toJson(Mixture.of(law, Correlations.identity(2))))
                        .mixingName())
                .contains("t:df=4");
    }

    @Test
    void aMisspeltForecastIsRefusedAtOnce() {
        assertThatThrownBy(() -> Backtest.of(0.99).withForecast("garhc")).hasMessageContainingAll("garhc", "garch");
    }

    @Test
    void jarsThatWereShadedWithoutTheirServicesSaySo() throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader shaded =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
                    @Override
                    public Enumeration<URL> findResources(String name) {
                        return Collections.emptyEnumeration();
                    }
                }) {
            Thread.currentThread().setContextClassLoader(shaded);
            for (Class<?> type : List.of(MultipleTest.class, Statistic.class, VolatilityFilter.class)) {
                assertThatThrownBy(() -> shaded.loadClass(type.getName())
                                .getMethod("named", String.class)
                                .invoke(null, "bh"))
                        .cause()
                        .hasMessageContainingAll("built-in provider was found", "META-INF/services");
            }
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }

    @Test
    void adjustedPValuesInSortedOrderAreRefused() {
        MultipleTest sorting = new MultipleTest() {
            @Override
            public String title() {
                return "sorting";
            }

            @Override
            public double[] adjust(double[] pValues, double alpha) {
                return Arrays.stream(pValues).sorted().toArray();
            }
        };
        assertThatThrownBy(() -> Procedure.of(sorting).adjust(VALUES)).hasMessageContaining("sorted");
    }

    @Test
    void aFilterThatTurnsTheSignIsRefused() {
        VolatilityFilter mirrored = (values, model) ->
                Garch.gaussian().fit(Arrays.stream(values).map(value -> -value).toArray());
        assertThatThrownBy(() -> Horizon.of(2)
                        .withVolatilityFilter(mirrored)
                        .withFilter("mirrored")
                        .atQuantile(
                                History.of(
                                        Arrays.stream(VALUES)
                                                .mapToObj(value -> new double[] {value})
                                                .toArray(double[][]::new),
                                        Portfolio.of(1)),
                                0.9))
                .hasMessageContaining("signs");
    }

    @Test
    void aScreenPassesOverAColumnThatItCannotReadAndTheTotalsOfACounter(@TempDir Path folder) throws IOException {
        DataTable sheet = TableReader.defaults()
                .read(Files.writeString(
                        folder.resolve("s.csv"), "sample,arm,rin\na,x,7.5\nb,x,unknown\nc,y,8\nd,y,9.1\n"));
        DataTable counts = TableReader.defaults()
                .read(Files.writeString(
                        folder.resolve("c.csv"),
                        "gene,a,b,c,d\ng1,50,60,70,55\ng2,20,35,30,25\n__no_feature,900,800,90,80\n"));
        assertThat(MatrixScreen.defaults()
                        .withCounts()
                        .screen(counts, SampleGroups.of(sheet, "arm"))
                        .discoveries()
                        .hypotheses())
                .isEqualTo(2);
    }
}

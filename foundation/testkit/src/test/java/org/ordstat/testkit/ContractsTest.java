package org.ordstat.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ordstat.core.band.Statistic;
import org.ordstat.homogeneity.divergence.DensityRatio;
import org.ordstat.homogeneity.divergence.Divergence;
import org.ordstat.homogeneity.divergence.RatioModel;
import org.ordstat.maldi.classify.Classifier;
import org.ordstat.maldi.imzml.SectionPass;
import org.ordstat.maldi.imzml.SectionRunner;
import org.ordstat.maldi.screen.Blocks;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Execution;
import org.ordstat.spi.FittedVolatility;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.MixtureFitter;
import org.ordstat.spi.MultipleTest;
import org.ordstat.spi.OrderStatisticLaw;
import org.ordstat.spi.Provider;
import org.ordstat.spi.Spec;
import org.ordstat.spi.VolatilityFilter;
import org.ordstat.stress.skew.Generator;
import org.ordstat.stress.skew.Skewing;
import org.ordstat.timeseries.volatility.Feature;
import org.ordstat.timeseries.volatility.Weight;

/** Each rule is broken once, and must be named. */
class ContractsTest {
    private record One<T>(Function<Spec, T> making) implements Provider<T> {
        @Override
        public List<String> names() {
            return List.of("mine");
        }

        @Override
        public T create(Spec spec) {
            return making.apply(spec);
        }
    }

    private record Law(DoubleUnaryOperator up, DoubleUnaryOperator back) implements Distribution {
        @Override
        public Chance cdf(double x) {
            return Chance.of(Math.max(0, Math.min(1, up.applyAsDouble(x))));
        }

        @Override
        public double quantile(Chance chance) {
            return back.applyAsDouble(chance.value());
        }
    }

    private record Convex(String title, DoubleUnaryOperator function) implements Divergence {
        @Override
        public double f(double ratio) {
            return function.applyAsDouble(ratio);
        }
    }

    private record Deviation(String title, DoubleUnaryOperator function, boolean growsWithRank) implements Statistic {
        @Override
        public double deviation(int rank, int n, Chance point) {
            return function.applyAsDouble(point.value()) - (double) rank / n;
        }
    }

    private record Adjusting(String title, UnaryOperator<double[]> rule) implements MultipleTest {
        @Override
        public double[] adjust(double[] pValues, double alpha) {
            return rule.apply(pValues);
        }
    }

    private record Ratio(String title, Function<double[], DensityRatio> fitting) implements RatioModel {
        @Override
        public DensityRatio fit(double[] x, double[] y, Execution execution) {
            return fitting.apply(x);
        }
    }

    private record Channel(String title, ToDoubleFunction<Blocks> rule) implements ChannelStatistic {
        @Override
        public double value(Blocks blocks) {
            return rule.applyAsDouble(blocks);
        }
    }

    private record Learner(String title, Supplier<Classifier.Model> learnt) implements Classifier {
        @Override
        public Model train(Spectra spectra, Labels labels, Execution execution) {
            return learnt.get();
        }
    }

    private static double within(double value, double least, double most) {
        if (value < least || value > most) {
            throw new InvalidInputException("Out of range.");
        }
        return value;
    }

    private static Adjusting each(DoubleUnaryOperator rule) {
        return new Adjusting("each", p -> Arrays.stream(p).map(rule).toArray());
    }

    static Stream<Arguments> broken() {
        AtomicInteger calls = new AtomicInteger();
        double[] scratch = {0};
        return Stream.of(
                arguments(" fall, but", new Law(x -> 1 - x, u -> u)),
                arguments("inverses", new Law(x -> x, u -> u * u)),
                arguments(" rise, but", new Deviation("rising", u -> u, false)),
                arguments("growsWithRank", new Deviation("boastful", u -> -u, true)),
                arguments(" fall, but", (Alternative) level -> Chance.of(1 - level)),
                arguments(" fall, but", (MixingLaw) u -> 1 / u),
                arguments("be positive", (MixingLaw) u -> u - 0.5),
                arguments("same answer", (MixingLaw) u -> u + 1e-13 * calls.incrementAndGet()),
                arguments("thread-safe", (MixingLaw) u -> {
                    scratch[0] = u;
                    LockSupport.parkNanos(1000);
                    return scratch[0];
                }),
                arguments("logQuantileByLogOdds", new MixingLaw() {
                    @Override
                    public double quantile(double u) {
                        return u;
                    }

                    @Override
                    public Optional<DoubleUnaryOperator> logQuantileByLogOdds() {
                        return Optional.of(odds -> odds);
                    }
                }),
                arguments("logDensity", new MixingLaw() {
                    @Override
                    public double quantile(double u) {
                        return u;
                    }

                    @Override
                    public Optional<LogDensity> logDensity() {
                        return Optional.of(new LogDensity(-700, 0, t -> 0));
                    }
                }),
                arguments("f(1) = 0", new Convex("shifted", r -> r * r)),
                arguments("convex", new Convex("concave", Math::log)),
                arguments("NaN at 0", (Weight) x -> Math.sin(x) / x),
                arguments("even", (Weight) x -> Math.exp(-x * x - x)),
                arguments("not be negative", (Weight) x -> x * x),
                arguments(" rise, but", (Generator) (q, dimension) -> q),
                arguments("derivative of logValue", new Generator() {
                    @Override
                    public double logValue(double q, int dimension) {
                        return -q / 2;
                    }

                    @Override
                    public double logSlope(double q, int dimension) {
                        return -1;
                    }
                }),
                arguments("symmetric", (Skewing) x -> -Math.exp(-x)),
                arguments("between 0 and 1", each(p -> 40 * p)),
                arguments(" fall, but", each(p -> 1 - p)),
                arguments("hold its level", each(p -> p)),
                arguments("unchanged", new Adjusting("sorting", p -> {
                    Arrays.sort(p);
                    return p;
                })),
                arguments("every p-value", new Adjusting("short", p -> new double[1])),
                arguments(
                        "order of the p-values",
                        new Adjusting("sorted", p -> Arrays.stream(p).sorted().toArray())),
                arguments("not negative", (Feature) (values, from, to) -> -1),
                arguments("its stretch", (Feature) (values, from, to) -> values[0] * values[0]),
                arguments("order of the values", (Feature) (values, from, to) -> values[from] * values[from]),
                arguments("degree", (Feature) (values, from, to) ->
                        Arrays.stream(values, from, to).map(Math::abs).sum()),
                arguments("NaN", new Ratio("logarithm", x -> Math::log)),
                arguments("above the line", new Ratio("inverted", x -> value -> -value)),
                arguments("equal seeds", new Ratio("unseeded", x -> {
                    double noise = Math.random();
                    return value -> value + noise;
                })),
                arguments("finite", new Channel("undefined", blocks -> Double.NaN)),
                arguments("be strong", new Channel("inverted", blocks -> blocks.positivesIn(1))),
                arguments("learn", new Learner("inverted", () -> spectrum -> spectrum[0] < 11.5)),
                arguments("must not fail", (MixingLaw) u -> {
                    throw new IllegalStateException();
                }));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("broken")
    void aBrokenRuleIsNamed(String rule, Object made) {
        assertThatThrownBy(() -> Contracts.check(new One<>(spec -> made)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(rule);
    }

    @Test
    void parametersThatMustBeGivenAreFoundOrAskedFor() {
        List<String> made = new ArrayList<>();
        Contracts.check(new One<MixingLaw>(spec -> {
            double share = within(spec.number("share"), 0, 1);
            made.add(spec.toString());
            return u -> share + u;
        }));
        assertThat(made).containsExactly("mine:share=0.5");
        One<MixingLaw> picky = new One<>(spec -> {
            within(spec.number("k"), 100, 200);
            return u -> u;
        });
        assertThatThrownBy(() -> Contracts.check(picky)).hasMessageContaining("Pass an example");
        Contracts.check(picky, "mine:k=150");
    }

    @Test
    void aBrokenServiceIsNamed() {
        VolatilityFilter inPercent = new VolatilityFilter() {
            @Override
            public FittedVolatility fit(double[] values, String model) {
                return VolatilityFilter.named("garch")
                        .fit(
                                Arrays.stream(values)
                                        .map(value -> value * Math.abs(value))
                                        .toArray(),
                                "garch");
            }

            @Override
            public List<String> names() {
                return List.of("shifted");
            }
        };
        assertThatThrownBy(() -> Contracts.check(inPercent)).hasMessageContaining("the unit");
        MixtureFitter guessing = (rows, mixing, execution) ->
                new MixtureFitter.Estimate(new double[] {9}, new double[][] {{1}}, Map.of(), 0, true);
        assertThatThrownBy(() -> Contracts.check(guessing)).hasMessageContaining("the mean");
        OrderStatisticLaw limit = new OrderStatisticLaw() {
            @Override
            public double kolmogorovCriticalValue(int n, double alpha, Execution execution) {
                return 1.358 / Math.sqrt(n);
            }

            @Override
            public double firstShortfall(
                    Groups groups,
                    List<Checkpoint> checkpoints,
                    double tolerance,
                    ShortfallListener listener,
                    Execution execution) {
                return 0;
            }
        };
        assertThatThrownBy(() -> Contracts.check(limit)).hasMessageContaining("critical value");
        SectionRunner forgetful = new SectionRunner() {
            @Override
            public <R extends Serializable> void run(SectionPass<R> pass, Execution execution) {
                IntStream.range(0, pass.files().size())
                        .forEach(section ->
                                pass.merge(section, pass.task(section).run()));
            }
        };
        assertThatThrownBy(() -> Contracts.check(forgetful)).hasMessageContaining("kept result");
    }
}

package org.ordstat.testkit;

import java.util.List;
import java.util.function.Consumer;
import org.ordstat.core.band.Statistic;
import org.ordstat.homogeneity.divergence.Divergence;
import org.ordstat.homogeneity.divergence.RatioModel;
import org.ordstat.maldi.classify.Classifier;
import org.ordstat.maldi.imzml.SectionRunner;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.MixtureFitter;
import org.ordstat.spi.MultipleTest;
import org.ordstat.spi.OrderStatisticLaw;
import org.ordstat.spi.Provider;
import org.ordstat.spi.VolatilityFilter;
import org.ordstat.stress.skew.Generator;
import org.ordstat.stress.skew.Skewing;
import org.ordstat.timeseries.volatility.Feature;
import org.ordstat.timeseries.volatility.Weight;

/**
 * Checks a provider against the contract of its extension point. A breach is an {@link AssertionError} that names the rule and the
 * input, so it needs no test framework. The rules are tried at many points, which is no proof.
 */
public final class Contracts {
    private static final List<Consumer<Object>> BY_KIND = List.of(
            rules(Distribution.class, FunctionRules::distribution),
            rules(Statistic.class, FunctionRules::statistic),
            rules(Alternative.class, FunctionRules::alternative),
            rules(MixingLaw.class, FunctionRules::mixingLaw),
            rules(Divergence.class, FunctionRules::divergence),
            rules(Weight.class, FunctionRules::weight),
            rules(Generator.class, FunctionRules::generator),
            rules(Skewing.class, FunctionRules::skewing),
            rules(MultipleTest.class, SampleRules::multipleTest),
            rules(Feature.class, SampleRules::feature),
            rules(RatioModel.class, SampleRules::ratioModel),
            rules(ChannelStatistic.class, SpectraRules::channelStatistic),
            rules(Classifier.class, SpectraRules::classifier));

    private Contracts() {}

    /**
     * Checks what the provider makes for each of its names.
     *
     * @param examples names with parameters, such as {@code rayleigh:sigma=80}. For a name without an example, the kit tries values of
     *     its own for the parameters that must be given.
     */
    public static void check(Provider<?> provider, String... examples) {
        asserting(() -> Examples.forEach(provider, provider.names(), examples, spec -> {
            Object made = provider.create(spec);
            if (made == null) {
                throw new AssertionError("The provider must make something, but it gave null for " + spec + ".");
            }
            return () -> BY_KIND.forEach(rules -> rules.accept(made));
        }));
    }

    /** Checks the filter's fit of each of its models, with examples as in {@link #check(Provider, String...)}. */
    public static void check(VolatilityFilter filter, String... examples) {
        asserting(() -> Examples.forEach(
                filter, filter.names(), examples, spec -> ServiceRules.filter(filter, spec.toString())));
    }

    /** Checks the fit of a normal law against its closed form, and that a t fit is the same for the same seed. */
    public static void check(MixtureFitter fitter) {
        asserting(() -> ServiceRules.fitter(fitter));
    }

    /** Checks the engine against laws that have closed forms. */
    public static void check(OrderStatisticLaw engine) {
        asserting(() -> ServiceRules.engine(engine));
    }

    /** Checks that the runner merges in order, spares what was kept, and throws the first refusal. */
    public static void check(SectionRunner runner) {
        asserting(() -> RunnerRules.check(runner));
    }

    private static <T> Consumer<Object> rules(Class<T> kind, Consumer<T> rules) {
        return made -> {
            if (kind.isInstance(made)) {
                rules.accept(kind.cast(made));
            }
        };
    }

    private static void asserting(Runnable check) {
        try {
            check.run();
        } catch (InvalidInputException breach) {
            throw new AssertionError(breach.getMessage(), breach);
        } catch (RuntimeException failure) {
            throw new AssertionError("It must not fail on valid input, but it threw " + failure + ".", failure);
        }
    }
}

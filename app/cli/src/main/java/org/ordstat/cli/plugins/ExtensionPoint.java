package org.ordstat.cli.plugins;

import java.util.List;
import org.ordstat.core.band.StatisticProvider;
import org.ordstat.homogeneity.divergence.DivergenceProvider;
import org.ordstat.homogeneity.divergence.RatioModelProvider;
import org.ordstat.maldi.classify.ClassifierProvider;
import org.ordstat.maldi.imzml.SectionRunner;
import org.ordstat.maldi.screen.ChannelStatisticProvider;
import org.ordstat.mixture.mixing.MixingLawProvider;
import org.ordstat.multitest.power.AlternativeProvider;
import org.ordstat.spi.DistributionProvider;
import org.ordstat.spi.MixtureFitter;
import org.ordstat.spi.MultipleTestProvider;
import org.ordstat.spi.OrderStatisticLaw;
import org.ordstat.spi.Provider;
import org.ordstat.spi.VolatilityFilter;
import org.ordstat.spi.lookup.Services;
import org.ordstat.stress.skew.GeneratorProvider;
import org.ordstat.stress.skew.SkewingProvider;
import org.ordstat.timeseries.volatility.FeatureProvider;
import org.ordstat.timeseries.volatility.WeightProvider;

/** A service that ordstat looks up, and what to call its names. */
public record ExtensionPoint(String kind, Class<?> service) {
    public static final List<ExtensionPoint> ALL = List.of(
            new ExtensionPoint("distribution", DistributionProvider.class),
            new ExtensionPoint("goodness-of-fit statistic", StatisticProvider.class),
            new ExtensionPoint("multiple test", MultipleTestProvider.class),
            new ExtensionPoint("alternative", AlternativeProvider.class),
            new ExtensionPoint("mixing law", MixingLawProvider.class),
            new ExtensionPoint("divergence", DivergenceProvider.class),
            new ExtensionPoint("density ratio", RatioModelProvider.class),
            new ExtensionPoint("series feature", FeatureProvider.class),
            new ExtensionPoint("series weight", WeightProvider.class),
            new ExtensionPoint("channel statistic", ChannelStatisticProvider.class),
            new ExtensionPoint("classifier", ClassifierProvider.class),
            new ExtensionPoint("density generator", GeneratorProvider.class),
            new ExtensionPoint("skewing function", SkewingProvider.class),
            new ExtensionPoint("order-statistics engine", OrderStatisticLaw.class),
            new ExtensionPoint("mixture fitter", MixtureFitter.class),
            new ExtensionPoint("volatility filter", VolatilityFilter.class),
            new ExtensionPoint("cohort runner", SectionRunner.class));

    /** One name that a provider answers to, and the jar that it comes from. */
    public record Entry(String kind, String name, String jar) {}

    /** What the providers that this thread can find offer. */
    List<Entry> entries() {
        return Services.all(service).stream()
                .flatMap(provider -> entries(provider, Plugins.jarOf(provider.getClass())).stream())
                .toList();
    }

    /** A service without names is listed by its class. */
    List<Entry> entries(Object provider, String jar) {
        List<String> names = service.cast(provider) instanceof Provider<?> named
                ? named.names()
                : provider instanceof VolatilityFilter filter && !filter.names().isEmpty()
                        ? filter.names()
                        : List.of(provider.getClass().getSimpleName());
        return names.stream().map(name -> new Entry(kind, name, jar)).toList();
    }
}

package org.ordstat.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ordstat.cli.plugins.ExtensionPoint;
import org.ordstat.maldi.imzml.SectionRunner;
import org.ordstat.multitest.power.AlternativeProvider;
import org.ordstat.spi.MixtureFitter;
import org.ordstat.spi.OrderStatisticLaw;
import org.ordstat.spi.Provider;
import org.ordstat.spi.VolatilityFilter;
import org.ordstat.testkit.Contracts;

/** The built-in providers are held to the contracts that a plugin's are. */
class BuiltInContractsTest {
    /** For the names whose parameters the kit cannot find. */
    private static final Map<Class<?>, String[]> EXAMPLES = Map.of(
            AlternativeProvider.class,
            new String[] {"z:ncp=2", "t:effect=0.5,groups=2", "chisq:df=2,ncp=6", "f:df1=2,df2=10,ncp=6"});

    static List<ExtensionPoint> points() {
        return ExtensionPoint.ALL;
    }

    @ParameterizedTest
    @MethodSource("points")
    void everyBuiltInProviderKeepsItsContract(ExtensionPoint point) {
        assertThat(ServiceLoader.load(point.service())).isNotEmpty().allSatisfy(service -> {
            if (service instanceof Provider<?> provider) {
                Contracts.check(provider, EXAMPLES.getOrDefault(point.service(), new String[0]));
            } else if (service instanceof VolatilityFilter filter) {
                Contracts.check(filter);
            } else if (service instanceof MixtureFitter fitter) {
                Contracts.check(fitter);
            } else if (service instanceof OrderStatisticLaw engine) {
                Contracts.check(engine);
            } else {
                Contracts.check((SectionRunner) service);
            }
        });
    }
}

package org.ordstat.mixture.service;

import java.util.List;
import org.ordstat.mixture.distribution.FittedMixture;
import org.ordstat.mixture.distribution.MixtureFit;
import org.ordstat.mixture.mixing.MixingLawProvider;
import org.ordstat.spi.Execution;
import org.ordstat.spi.MixtureFitter;
import org.ordstat.spi.Spec;
import org.ordstat.spi.lookup.Names;
import org.ordstat.spi.lookup.Services;

/** Offers the fit to other modules. */
public final class EcmeMixtureFitter implements MixtureFitter {
    /** Found by the thread that looks this service up, since a fit may run on any other. */
    private final List<MixingLawProvider> laws = Services.all(MixingLawProvider.class);

    @Override
    public Estimate fit(double[][] rows, String mixing, Execution execution) {
        MixingLawProvider provider = Names.providerOf(
                laws,
                MixingLawProvider::names,
                "mixing distribution",
                Spec.parse(mixing).name());
        FittedMixture fit =
                MixtureFit.of(provider, mixing).withExecution(execution).fit(rows);
        return new Estimate(
                fit.mixture().location(),
                fit.mixture().scale(),
                fit.parameters(),
                fit.logLikelihood(),
                fit.converged());
    }
}

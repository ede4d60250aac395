package org.ordstat.homogeneity.demix;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.ordstat.homogeneity.events.Variables;
import org.ordstat.homogeneity.events.WeightedSample;
import org.ordstat.homogeneity.sample.Masses;
import org.ordstat.homogeneity.sample.Pooled;
import org.ordstat.homogeneity.sample.Samples;
import org.ordstat.homogeneity.sample.UnevenWeights;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Kolmogorov;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Execution;
import org.ordstat.spi.OrderStatisticLaw;
import org.ordstat.spi.lookup.Services;

/**
 * Finds the largest s for which s·G + (1 − s)·H lies in the Kolmogorov-Smirnov band around F, and the correction H. F
 * and G are the distribution functions of an observed and a simulated sample.
 */
public final class Demixing {
    /** Where the radius of the band comes from. */
    public enum Critical {
        /** Kolmogorov's limit law. */
        ASYMPTOTIC,
        /** The exact law for one sample of nm/(n + m) values, rounded half to even. It needs {@code ordstat-core}. */
        FINITE
    }

    private final double alpha;
    private final Critical critical;
    private final @Nullable OrderStatisticLaw law;
    private final Execution execution;

    private Demixing(double alpha, Critical critical, @Nullable OrderStatisticLaw law, Execution execution) {
        this.alpha = alpha;
        this.critical = critical;
        this.law = law;
        this.execution = execution;
    }

    /** Demixing with a band of level 0.05. */
    public static Demixing of(Critical critical) {
        Objects.requireNonNull(critical, "critical");
        return new Demixing(0.05, critical, null, Execution.defaults());
    }

    /** The level of the band around the observed sample, strictly between 0 and 1; 0.05 by default. */
    public Demixing withAlpha(double alpha) {
        return new Demixing(Checks.level("alpha", alpha), critical, law, execution);
    }

    /** Uses this engine for the {@linkplain Critical#FINITE finite} value, in place of the one that {@link ServiceLoader} finds. */
    public Demixing withOrderStatisticLaw(OrderStatisticLaw law) {
        Objects.requireNonNull(law, "law");
        return new Demixing(alpha, critical, law, execution);
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public Demixing withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new Demixing(alpha, critical, law, execution);
    }

    /**
     * Finds the most weight that the simulated sample can keep, and the correction that makes it fit the observed one.
     * Both are in one unit and in any order. An empty sample, or a value that is not finite, is refused.
     */
    public CorrectedMixture demix(double[] observed, double[] simulated) {
        return demix(side -> side == 0 ? Masses.of(Samples.FIRST, observed) : Masses.of(Samples.SECOND, simulated));
    }

    /** With weighted distribution functions, and the band of the samples' {@linkplain WeightedSample#size sizes}. */
    public CorrectedMixture demix(WeightedSample observed, WeightedSample simulated) {
        return demix(side -> side == 0 ? Masses.of(Samples.FIRST, observed) : Masses.of(Samples.SECOND, simulated));
    }

    /** Each variable at this level, the least shrinkage first. */
    public List<DemixedVariable> demixEach(Variables variables) {
        return variables
                .map(
                        (name, observed, simulated) -> {
                            CorrectedMixture mixture = demix(observed, simulated);
                            return new DemixedVariable(
                                    name,
                                    mixture.shrinkage(),
                                    mixture.ksDistance(),
                                    mixture.radius(),
                                    mixture.rejected(),
                                    mixture.correction().map(Correction::mean).orElse(Double.NaN),
                                    mixture.correction().map(Correction::sd).orElse(Double.NaN),
                                    mixture.assumes(),
                                    mixture.caveats(),
                                    mixture.rejected()
                                            && mixture.ksDistance()
                                                    > withAlpha(alpha
                                                                    / variables
                                                                            .names()
                                                                            .size())
                                                            .radius(1 / (1 / observed.size() + 1 / simulated.size())));
                        },
                        execution)
                .stream()
                .sorted(Comparator.comparingDouble(DemixedVariable::shrinkage))
                .toList();
    }

    private CorrectedMixture demix(IntFunction<Masses> sample) {
        List<Masses> both = Chunks.on(execution.silent()).map("Sorting", 2, sample);
        Pooled pooled = Pooled.of(both.get(0), both.get(1));
        return new CorrectedMixture(
                new Band(pooled, radius(pooled.effectiveSize())),
                Lists.joined(both.get(0).dependence(both.get(1)), UnevenWeights.caveats(pooled)),
                execution);
    }

    private double radius(double effectiveSize) {
        if (critical == Critical.ASYMPTOTIC) {
            return Kolmogorov.criticalValue(alpha) / Math.sqrt(effectiveSize);
        }
        OrderStatisticLaw exact =
                law != null ? law : Services.require(OrderStatisticLaw.class, "org.ordstat:ordstat-core");
        return exact.kolmogorovCriticalValue((int) Math.max(1, Math.rint(effectiveSize)), alpha, execution);
    }

    @Override
    public String toString() {
        return Summary.of(this).with("alpha", alpha).with("critical", critical).toString();
    }
}

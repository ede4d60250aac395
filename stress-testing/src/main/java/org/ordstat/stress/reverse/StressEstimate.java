package org.ordstat.stress.reverse;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.ordstat.numerics.Lazy;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.skew.FittedModel;

/** The most likely way to lose, as estimated from data. */
public final class StressEstimate implements Qualified {
    private final double[] scenario;
    private final Supplier<Region> region;
    private final OptionalDouble df;
    private final Optional<FittedModel> fit;
    private final List<Assumption> assumes;
    private final Lazy<List<Caveat>> caveats;
    private final List<RevaluedScenario> scenarios;
    private final Optional<LossSurface> surface;

    private final History history;
    private final double loss;
    private final String method;

    StressEstimate(
            History history,
            double loss,
            List<RevaluedScenario> scenarios,
            Optional<LossSurface> surface,
            Supplier<Region> region,
            List<Assumption> assumes,
            List<Caveat> caveats) {
        this.history = history;
        this.loss = loss;
        method = "nonlinear";
        this.scenarios = scenarios;
        this.surface = surface;
        this.region = region;
        this.assumes = assumes;
        this.caveats = new Lazy<>(() -> Inputs.joined(history.series().caveats(), caveats));
        scenario = scenarios.get(0).move();
        df = OptionalDouble.empty();
        fit = Optional.empty();
    }

    StressEstimate(
            History history,
            double loss,
            String method,
            double[] scenario,
            Supplier<Region> region,
            OptionalDouble df,
            Optional<FittedModel> fit,
            List<Assumption> assumes,
            Supplier<List<Caveat>> caveats) {
        this.assumes = assumes;
        this.history = history;
        this.loss = loss;
        this.method = method;
        this.scenario = scenario;
        this.region = region;
        this.df = df;
        this.fit = fit;
        scenarios = List.of();
        surface = Optional.empty();
        this.caveats = new Lazy<>(() -> Inputs.joined(history.series().caveats(), caveats.get()));
    }

    /** What it was estimated from. */
    public History history() {
        return history;
    }

    /** The loss that the scenario must reach. */
    public double lossLevel() {
        return loss;
    }

    /** {@code moments}, {@code tail-mean}, {@code nonlinear}, or the name of the family that was fitted. */
    public String method() {
        return method;
    }

    /** The change in each factor. */
    public double[] scenario() {
        return scenario.clone();
    }

    /**
     * Of the {@linkplain ReverseStressTest#nonlinear nonlinear} method, each way to lose that is at most twice as far as the
     * likeliest, which comes first. Empty for the others.
     */
    public List<RevaluedScenario> scenarios() {
        return scenarios;
    }

    /** The surface, if the method fitted one to the losses. */
    public Optional<LossSurface> surface() {
        return surface;
    }

    /** Computes the confidence regions. Under a model each call runs the bootstrap, so keep the result. */
    public Region region() {
        return region.get();
    }

    /** ν, given or fitted, if the method uses one. */
    public OptionalDouble degreesOfFreedom() {
        return df;
    }

    /** The model, if the method fits one. */
    public Optional<FittedModel> fit() {
        return fit;
    }

    @Override
    public List<Assumption> assumes() {
        return assumes;
    }

    /** Those on the scenario. The region has its own. With the moments method the first call fits the tail index. */
    @Override
    public List<Caveat> caveats() {
        return caveats.get();
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("scenario", scenario)
                .with("df", df)
                .caveats(caveats())
                .toString();
    }
}

package org.ordstat.stress.reverse;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Execution;
import org.ordstat.stress.dual.RejectionSampler;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.matrix.Span;

/** Draws new extreme scenarios from the observed ones (Glasserman, Kang and Kang, section 8). */
public final class ScenarioSampler {
    private static final int CHUNK = 1024;
    private static final int MOST_VALUES = 20_000_000;

    /** Empty for rejection sampling. */
    private final OptionalDouble concentration;

    private final boolean dilated;
    private final Execution execution;

    private ScenarioSampler(OptionalDouble concentration, boolean dilated, Execution execution) {
        this.concentration = concentration;
        this.dilated = dilated;
        this.execution = execution;
    }

    /** Means of the tail rows under Dirichlet weights. A concentration of 1 is uniform; less keeps closer to single rows. */
    public static ScenarioSampler dirichlet(double concentration) {
        return new ScenarioSampler(
                OptionalDouble.of(Checks.positive("The concentration", concentration)), false, Execution.defaults());
    }

    /** Draws with a density proportional to the empirical likelihood ratio, in up to 10 dimensions. */
    public static ScenarioSampler rejection() {
        return new ScenarioSampler(OptionalDouble.empty(), false, Execution.defaults());
    }

    /** Stretches the draws about the tail mean by the root of the tail count, (9), so that they spread as the tail does. */
    public ScenarioSampler withDilation() {
        return new ScenarioSampler(concentration, true, execution);
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public ScenarioSampler withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new ScenarioSampler(concentration, dilated, execution);
    }

    /**
     * Draws so many scenarios from the rows that lose at least this much, in the units of the history's losses. Too few
     * such rows are refused.
     */
    public ScenarioDraws draw(History history, double loss, int count) {
        double[][] tail = history.tailOfAtLeast(2, loss);
        double[] mean = Rows.mean(tail);
        double[][] rows = new double[Checks.count("The number of draws", count, 1, MOST_VALUES / (mean.length + 2))][];
        Function<UniformRandomProvider, Supplier<double[]>> source =
                concentration.isPresent() ? random -> weighted(tail, random) : accepted(tail);
        double stretch = dilated ? Math.sqrt(tail.length) : 1;
        Chunks.on(execution).map("scenarios", (count + CHUNK - 1) / CHUNK, chunk -> {
            Supplier<double[]> draws = source.apply(RandomStreams.stream(execution.seed(), chunk));
            for (int i = chunk * CHUNK; i < Math.min(count, (chunk + 1) * CHUNK); i++) {
                rows[i] = Vectors.plus(mean, stretch, Vectors.plus(draws.get(), -1, mean));
            }
            return chunk;
        });
        return new ScenarioDraws(
                history, loss, rows, Lists.joined(Linearity.caveats(history, loss), history.logReturnCaveats(tail)));
    }

    private Supplier<double[]> weighted(double[][] tail, UniformRandomProvider random) {
        double shape = concentration.orElseThrow();
        double[][] columns = Rows.transposed(tail);
        ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
        ContinuousSampler gamma = shape == 1
                ? exponential
                : AhrensDieterMarsagliaTsangGammaSampler.of(random, shape < 1 ? shape + 1 : shape, 1 / (shape + 1));
        double[] weights = new double[tail.length];
        return () -> {
            Arrays.setAll(weights, i -> gamma.sample());
            if (shape < 1) {
                // Γ(a) = Γ(a + 1)·exp(−E/a). The least E is taken out, or every weight could underflow.
                double[] waits = exponential.samples(weights.length).toArray();
                double least = Vectors.min(waits);
                Arrays.setAll(weights, i -> weights[i] * Math.exp((least - waits[i]) / shape));
            }
            return Vectors.times(1 / (Vectors.mean(weights) * weights.length), Rows.times(columns, weights));
        };
    }

    private static Function<UniformRandomProvider, Supplier<double[]>> accepted(double[][] tail) {
        Span span = new Span(Rows.transposed(tail));
        if (span.rank() == 0) {
            return random -> span::mean;
        }
        RejectionSampler sampler = new RejectionSampler(span.coordinates());
        return random -> {
            Supplier<double[]> whitened = sampler.on(random);
            return () -> span.point(whitened.get());
        };
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("method", concentration.isPresent() ? "Dirichlet" : "rejection")
                .with("concentration", concentration)
                .with("dilated", dilated)
                .toString();
    }
}

package org.ordstat.stress.reverse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.VolatilityFilter;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.spi.filters.Filters;
import org.ordstat.stress.matrix.LossRanks;

/**
 * The risk over several periods, from simulated sums of whole rows that are drawn with replacement. With a filter it draws
 * the rows' residuals, and runs them through each factor's fitted recursions from today. Immutable and thread-safe.
 */
public final class Horizon {
    private static final int LONGEST = 1000;
    private static final int LEAST_DRAWS = 200_000;
    private static final int MOST_DRAWS = 5_000_000;

    /** So many sums in the tail put the error of a normal value at risk near 1%. */
    private static final int TAIL_DRAWS = 2000;

    /** As for the window of a backtest. */
    private static final int LEAST_FOR_A_MODEL = 50;

    private static final int CHUNK = 10_000;

    private final int periods;
    private final @Nullable String model;
    private final @Nullable VolatilityFilter filter;
    private final Execution execution;

    private Horizon(int periods, @Nullable String model, @Nullable VolatilityFilter filter, Execution execution) {
        this.periods = periods;
        this.model = model;
        this.filter = filter;
        this.execution = execution;
    }

    /** Over so many periods, from 1 to 1,000. */
    public static Horizon of(int periods) {
        return new Horizon(Checks.count("The horizon", periods, 1, LONGEST), null, null, Execution.defaults());
    }

    /** A model of the {@link VolatilityFilter}, such as {@code gjr}. The history must not be filtered already. */
    public Horizon withFilter(String model) {
        if (filter == null) {
            Filters.refuseSlip(model, "");
        }
        return new Horizon(periods, Objects.requireNonNull(model, "model"), filter, execution);
    }

    /** Takes the models from this service, in place of the one that is installed. */
    public Horizon withVolatilityFilter(VolatilityFilter filter) {
        return new Horizon(periods, model, Objects.requireNonNull(filter, "filter"), execution);
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public Horizon withExecution(Execution execution) {
        return new Horizon(periods, model, filter, Objects.requireNonNull(execution, "execution"));
    }

    /** The value at risk at a level such as 0.99, and the shortfall beyond it. */
    public HorizonRisk atQuantile(History history, double probability) {
        Objects.requireNonNull(history, "history");
        double wanted = TAIL_DRAWS / (1 - Checks.level("The quantile", probability));
        Paths paths = paths(history);
        double[] losses = losses(paths, (int) Math.max(LEAST_DRAWS, Math.min(MOST_DRAWS, wanted)));
        return risk(history, paths, losses, Vectors.quantile(losses, probability), OptionalDouble.of(probability));
    }

    /** The shortfall beyond a given loss over the whole horizon. */
    public HorizonRisk beyond(History history, double loss) {
        Objects.requireNonNull(history, "history");
        Checks.finite("The loss", loss);
        Paths paths = paths(history);
        double[] losses = losses(paths, LEAST_DRAWS);
        if (Vectors.count(losses, each -> each >= loss) < 2) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "Hardly any of %,d simulated sums loses %s. The largest loss is %.4g.",
                    losses.length,
                    loss,
                    Vectors.quantile(losses, 1)));
        }
        return risk(history, paths, losses, loss, OptionalDouble.empty());
    }

    private Paths paths(History history) {
        String name = model;
        if (name == null) {
            return Paths.ofRows(history);
        }
        Checks.count(
                "The number of periods that a volatility model is fitted to",
                history.rows.length,
                LEAST_FOR_A_MODEL,
                Integer.MAX_VALUE);
        VolatilityFilter service = filter != null ? filter : VolatilityFilter.named(name);
        return Paths.ofResiduals(
                history, values -> Filters.checked(service.fit(values, name), values, name), execution);
    }

    private double[] losses(Paths paths, int least) {
        return Chunks.on(execution)
                .map("Simulating", (least + CHUNK - 1) / CHUNK, chunk -> {
                    UniformRandomProvider random = RandomStreams.stream(execution.seed(), chunk);
                    return Vectors.of(CHUNK, i -> paths.loss(draw(random, paths)));
                })
                .stream()
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private int[] draw(UniformRandomProvider random, Paths paths) {
        return Indices.of(periods, t -> random.nextInt(paths.size()));
    }

    private HorizonRisk risk(History history, Paths paths, double[] losses, double level, OptionalDouble quantile) {
        if (!Arrays.stream(losses).allMatch(Double::isFinite)) {
            throw new InvalidInputException(
                    "Some simulated loss over " + periods + " periods is not a finite number. Take a shorter horizon.");
        }
        double[] weights = LossLevel.weights(losses, level, quantile);
        // The same draws once more, so that no sum but the tail's is ever kept.
        List<double[]> parts = Chunks.on(execution).map("Averaging the tail", losses.length / CHUNK, chunk -> {
            UniformRandomProvider random = RandomStreams.stream(execution.seed(), chunk);
            double[] sum = new double[history.rows[0].length];
            for (int i = chunk * CHUNK; i < (chunk + 1) * CHUNK; i++) {
                int[] rows = draw(random, paths);
                if (weights[i] > 0) {
                    Vectors.addTo(sum, weights[i], paths.move(rows));
                }
            }
            return sum;
        });
        double[] meanMove =
                parts.stream().reduce((a, b) -> Vectors.plus(a, 1, b)).orElseThrow();
        List<Caveat> caveats = new ArrayList<>(Inputs.joined(history.series().caveats(), paths.caveats()));
        caveats.addAll(history.logReturnCaveats(meanMove));
        caveats.addAll(LossRanks.tooFew(
                quantile.orElseGet(() -> (double) Vectors.count(losses, loss -> loss < level) / losses.length),
                paths.size()));
        List<Assumption> assumes = new ArrayList<>(List.of(
                model == null ? Assumption.INDEPENDENT_PERIODS : Assumption.STATED_MODEL,
                Assumption.STATIONARY_PERIODS));
        assumes.addAll(history.assumes());
        return new HorizonRisk(losses, weights, level, quantile, meanMove, history, periods, assumes, caveats);
    }

    @Override
    public String toString() {
        return Summary.of(this).with("periods", periods).with("filter", model).toString();
    }
}

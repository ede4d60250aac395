package org.ordstat.stress.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Logging;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.lookup.LookupException;
import org.ordstat.stress.skew.FittedModel;
import org.ordstat.stress.skew.SkewModel;
import org.slf4j.Logger;

/** The fits of bootstrap samples, with what is to be said of those that failed. */
public record Refits<T>(List<T> results, List<Caveat> caveats) {
    private static final Logger LOG = Logging.of(Refits.class);

    private record Replicate<T>(T result, boolean converged) {}

    public static int checkedCount(int count) {
        return Checks.count("The number of bootstrap samples", count, 10, 1_000_000);
    }

    /** Fits the model again to each of many samples.
     * @param sample draws rows from a seed
     * @param refit fits a sample, on the thread that calls it
     * @param summary takes what is kept of each refitted model
     */
    public static <T> Refits<T> of(
            LongFunction<double[][]> sample,
            BiFunction<double[][], Execution, FittedModel> refit,
            Function<SkewModel, T> summary,
            int count,
            Execution execution) {
        Execution alone = execution.silent().withThreads(1);
        List<Replicate<T>> replicates = Chunks.on(execution)
                .<Optional<Replicate<T>>>map(
                        "bootstrap",
                        count,
                        k -> attempt(() ->
                                        refit.apply(sample.apply(RandomStreams.childSeed(execution.seed(), k)), alone))
                                .map(fit -> new Replicate<>(summary.apply(fit.model()), fit.converged())))
                .stream()
                .flatMap(Optional::stream)
                .toList();
        int failed = count - replicates.size();
        if (2 * failed >= count) {
            throw new InvalidInputException("The likelihood has no maximum in " + failed + " of " + count
                    + " bootstrap samples. There are too few rows for this family.");
        }
        List<Caveat> caveats = new ArrayList<>();
        if (failed > 0) {
            caveats.add(Caveat.note(
                    CaveatKind.FEW_DRAWS,
                    "Left out " + failed + " of " + count + " bootstrap samples, whose likelihood has no maximum."));
        }
        long unsettled =
                replicates.stream().filter(replicate -> !replicate.converged()).count();
        if (unsettled > 0) {
            caveats.add(Caveat.doubt(
                            CaveatKind.NOT_CONVERGED,
                            "The fit did not converge in " + unsettled + " of " + count
                                    + " bootstrap samples, which are kept. If the skewness diverges, the penalized fit helps.")
                    .withRemedy(Remedy.of("penalized")));
        }
        if (count < 200) {
            caveats.add(Caveat.note(
                    CaveatKind.FEW_DRAWS,
                    "With only " + count + " bootstrap samples the ends of the intervals are rough."));
        }
        return new Refits<>(replicates.stream().map(Replicate::result).toList(), List.copyOf(caveats));
    }

    /** Empty if the likelihood of these rows has no maximum. */
    private static Optional<FittedModel> attempt(Supplier<FittedModel> fit) {
        try {
            return Optional.of(fit.get());
        } catch (LookupException notTheData) {
            throw notTheData;
        } catch (InvalidInputException collapsed) {
            LOG.debug("A bootstrap sample has no fit: {}", collapsed.getMessage());
            return Optional.empty();
        }
    }
}

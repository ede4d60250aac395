package org.ordstat.stress.reverse;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ordstat.numerics.Lazy;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.SeriesView;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.skew.FittedModel;

/** The most likely way to lose, as estimated from data. */
public final class StressEstimate implements Qualified {
    private static final Caveat WITHOUT_LIMITS = Caveat.doubt(
            CaveatKind.AT_BOUNDARY,
            "The scenario stands at a limit, but the intervals ignore limits: they are those of the scenario without any.");

    private final BookTail book;
    private final Likeliest likeliest;
    private final Supplier<PeriodRegion> region;
    private final Details details;
    private final List<Assumption> assumes;
    private final Lazy<List<Caveat>> caveats;

    /** What only some methods have. */
    record Details(
            OptionalDouble df,
            Optional<FittedModel> fit,
            List<RevaluedScenario> scenarios,
            Optional<LossSurface> surface) {
        static Details of(OptionalDouble df, Optional<FittedModel> fit) {
            return new Details(df, fit, List.of(), Optional.empty());
        }
    }

    StressEstimate(
            BookTail book,
            Likeliest likeliest,
            Supplier<PeriodRegion> region,
            Details details,
            List<Assumption> assumes,
            Supplier<List<Caveat>> caveats) {
        this.book = book;
        this.likeliest = likeliest;
        this.region = region;
        this.details = details;
        this.assumes = assumes;
        SeriesView series = book.history.series();
        this.caveats = new Lazy<>(() -> Stream.of(series.caveats(), caveats.get(), likeliest.caveats(series))
                .flatMap(List::stream)
                .distinct()
                .toList());
    }

    /** What it was estimated from. */
    public History history() {
        return book.history;
    }

    /** The loss that the scenario must reach. */
    public double lossLevel() {
        return book.level;
    }

    /** {@code moments}, {@code tail-mean}, {@code nonlinear}, or the name of the family that was fitted. */
    public String method() {
        return likeliest.method();
    }

    /** The change in each factor. */
    public double[] scenario() {
        return likeliest.move().clone();
    }

    /** The scenario's distance from the mean, or from a model's location. The tail mean has none. */
    public OptionalDouble mahalanobis() {
        return likeliest.distance();
    }

    /** The factors that stand at one of their limits, by their indices from 0. */
    public List<Integer> atLimits() {
        return likeliest.atLimits();
    }

    /** The probability of such a loss in one period, under a t distribution that is fitted to the book's own losses. Empty for fewer than 20 rows, or if none fits. */
    public OptionalDouble bookProbability() {
        return book.probability();
    }

    /**
     * Of the {@linkplain ReverseStressTest#nonlinear nonlinear} method, each way to lose that is at most twice as far as the
     * likeliest, which comes first. Empty for the others.
     */
    public List<RevaluedScenario> scenarios() {
        return details.scenarios;
    }

    /** The surface, if the method fitted one to the losses. */
    public Optional<LossSurface> surface() {
        return details.surface;
    }

    /** Computes the confidence regions. Under a model each call runs the bootstrap, so keep the result. */
    public Region region() {
        return region.get().noting(atLimits().isEmpty() ? List.of() : List.of(WITHOUT_LIMITS));
    }

    /** ν, given or fitted, if the method uses one. */
    public OptionalDouble degreesOfFreedom() {
        return details.df;
    }

    /** The model, if the method fits one. */
    public Optional<FittedModel> fit() {
        return details.fit;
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
                .with("scenario", likeliest.move())
                .with("df", details.df)
                .caveats(caveats())
                .toString();
    }
}

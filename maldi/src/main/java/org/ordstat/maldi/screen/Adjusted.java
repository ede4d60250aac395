package org.ordstat.maldi.screen;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.maldi.significance.Plan;
import org.ordstat.maldi.significance.Scores;
import org.ordstat.numerics.Adjustments;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Permutations;
import org.ordstat.numerics.Vectors;
import org.ordstat.numerics.ranks.RankPValue;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.MultipleTest;
import org.ordstat.spi.Remedy;

/** Scores after the multiple test, and what limits their p-values. */
final class Adjusted {
    private final Scores scores;
    private final int[] hypotheses;
    private final MultipleTest test;
    private final double alpha;
    private final double[] values;

    Adjusted(Scores scores, int[] hypotheses, MultipleTest test, double alpha) {
        this.scores = scores;
        this.hypotheses = hypotheses;
        this.test = test;
        this.alpha = alpha;
        values = adjust(scores.pValues());
    }

    double[] values() {
        return values;
    }

    int[] selected() {
        return Indices.where(values.length, channel -> values[channel] <= alpha);
    }

    private double[] adjust(double[] pValues) {
        double[] adjusted = Vectors.filled(pValues.length, 1);
        if (hypotheses.length > 0) {
            double[] own = Adjustments.checked(
                    test.title(),
                    Vectors.pick(pValues, hypotheses),
                    alpha,
                    present -> test.adjust(present.clone(), alpha));
            for (int i = 0; i < hypotheses.length; i++) {
                adjusted[hypotheses[i]] = own[i];
            }
        }
        return adjusted;
    }

    private long wouldSelect(double[] pValues) {
        return Vectors.count(adjust(pValues), value -> value <= alpha);
    }

    /** Where the p-values of a rank statistic are rough. */
    List<Caveat> caveats(Plan plan) {
        return Stream.of(
                        inChannels(scores.count(RankPValue.Source.DOUBTFUL_LIMIT))
                                .map(some -> Caveat.doubt(
                                                CaveatKind.LIMIT_LAW,
                                                some
                                                        + "the asymptotic distribution may be off by more than 20%: the values are few or tied, or the p-value is far out. Take automatic p-values.")
                                        .withRemedy(Remedy.of("p-value", "auto"))),
                        inChannels(scores.count(RankPValue.Source.CEILING))
                                .map(
                                        some -> Caveat.note(
                                                CaveatKind.UPPER_BOUND,
                                                some
                                                        + "the p-value is an upper bound: it is too small for permutations, and this far out the asymptotic distribution gives no more. Rank those by their statistic.")),
                        tooFewPermutations(plan))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Asks the test what it would do if all channels, or only one, parted the classes completely. */
    Optional<Caveat> tooFewUnits(GroupMeans units) {
        if (selected().length > 0) {
            return Optional.empty();
        }
        int n = units.labels().count();
        int positives = units.labels().positives();
        double least = 2;
        for (int i = 1; i <= positives; i++) {
            least *= units.isPaired() ? 0.5 : (double) i / (n - positives + i);
        }
        double[] pValues = new double[values.length];
        Arrays.fill(pValues, Math.max(least, Double.MIN_NORMAL));
        boolean hopeless = wouldSelect(pValues) == 0;
        IntStream.of(hypotheses).skip(1).forEach(channel -> pValues[channel] = 1);
        return wouldSelect(pValues) > 0
                ? Optional.empty()
                : Optional.of(Caveat.doubt(
                                CaveatKind.LOW_POWER,
                                String.format(
                                        Locale.ROOT,
                                        "%,d units are too few for a rank test to select %s: even parting the classes completely gives a p-value of %.2g. Take the moderated t.",
                                        n,
                                        hopeless ? "any channel" : "a channel on its own",
                                        least))
                        .withRemedy(Remedy.of("statistic", "moderated-t")));
    }

    /** Asks the test what it would do if the channels that no permutation beat had a p-value of 0. */
    private Optional<Caveat> tooFewPermutations(Plan plan) {
        long permuted = scores.count(RankPValue.Source.PERMUTATIONS);
        if (permuted == 0) {
            return Optional.empty();
        }
        double least = new Permutations.Tally(0, plan.permutations()).pValue();
        double[] pValues = scores.pValues().clone();
        Arrays.setAll(pValues, i -> scores.sources()[i] == RankPValue.Source.PERMUTATIONS ? least : pValues[i]);
        // Automatic p-values permute only some channels, and those that were beaten often are no candidates.
        boolean hopeless =
                (plan.method() != PValueMethod.AUTO || permuted == pValues.length) && wouldSelect(pValues) == 0;
        Arrays.setAll(pValues, i -> pValues[i] == least && scores.pValues()[i] == least ? 0 : scores.pValues()[i]);
        if (!hopeless && wouldSelect(pValues) == selected().length) {
            return Optional.empty();
        }
        return Optional.of(Caveat.doubt(
                        CaveatKind.FEW_DRAWS,
                        String.format(
                                Locale.ROOT,
                                "%,d permutations are too few for %s to be selected: no p-value can fall below %.2g. Draw more permutations.",
                                plan.permutations(),
                                hopeless ? "any channel" : "the strongest channels",
                                least))
                .withRemedy(Remedy.of("permutations")));
    }

    /** The start of a sentence, if there are any. */
    static Optional<String> inChannels(long channels) {
        return channels == 0
                ? Optional.empty()
                : Optional.of(String.format(Locale.ROOT, "In %,d channel%s ", channels, channels == 1 ? "" : "s"));
    }
}

package org.ordstat.maldi.imzml;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ordstat.maldi.axis.Channels;
import org.ordstat.maldi.axis.Drift;
import org.ordstat.maldi.axis.Recipe;
import org.ordstat.maldi.axis.Survey;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;

/** The channels that an {@link MzAxis} found in some spectra, with their normalisation. It makes the same channels of another section. Immutable. */
public final class FittedAxis {
    /** A peak is a landmark of a new section if this share of its spectra have it. */
    private static final double FREQUENT = 0.05;

    /** Peaks scatter about their centre, so an offset of this share of the tolerance already puts many outside it. */
    private static final double HARMFUL_OFFSET = 0.75;

    private final Recipe recipe;
    private final Normalization normalization;

    /** In ppm, or 0 unless peaks are aligned. */
    private final double tolerance;

    private final double recalibration;

    FittedAxis(Recipe recipe, Normalization normalization, double tolerance, double recalibration) {
        this.recipe = recipe;
        this.normalization = Normalization.of(normalization.steps().toArray(Normalization.Step[]::new))
                .withWindow(normalization.window());
        this.tolerance = tolerance;
        this.recalibration = recalibration;
    }

    /** @deprecated Only a saved classifier needs it: use {@code TrainedClassifier.read}. */
    @Deprecated
    public static FittedAxis of(Function<String, double[]> numbers, Normalization normalization) {
        Recipe recipe = Recipe.of(numbers);
        if (!(recipe.layout() instanceof Channels.Windows)) {
            return new FittedAxis(recipe, normalization, 0, 0);
        }
        double[] ppm = Recipe.sized(numbers, "ppm", 2);
        MzAxis checked = MzAxis.aligned(ppm[0], FREQUENT);
        return (ppm[1] == 0 ? checked : checked.withRecalibration(ppm[1])).fitted(recipe, normalization);
    }

    /** @deprecated Only a saved classifier needs it: use {@code TrainedClassifier.write}. */
    @Deprecated
    public Map<String, double[]> numbers() {
        Map<String, double[]> numbers = recipe.numbers();
        if (tolerance > 0) {
            numbers.put("ppm", new double[] {tolerance, recalibration});
        }
        return numbers;
    }

    /** The steps that are applied to a new section. */
    public Normalization normalization() {
        return normalization;
    }

    /** Each channel's m/z value. */
    public double[] mz() {
        return recipe.mz();
    }

    /** Whether the channels are picked or aligned peaks, and no curve. */
    public boolean hasPeaks() {
        return recipe.picked() || tolerance > 0;
    }

    /** The least m/z that each picked peak sums. */
    public double[] lowerBounds() {
        return recipe.bounds(false);
    }

    /** The greatest m/z that each picked peak sums. */
    public double[] upperBounds() {
        return recipe.bounds(true);
    }

    /** Only these channels, in this order. The normalisation still sees all. */
    public FittedAxis keeping(int[] channels) {
        int count = mz().length;
        IntStream.of(channels).forEach(channel -> Checks.count("The index of a channel", channel, 0, count - 1));
        return new FittedAxis(
                recipe.keeping(channels, !normalization.steps().isEmpty()), normalization, tolerance, recalibration);
    }

    /** A view of every spectrum of another image. One that lacks the m/z values is refused. */
    public PreparedSpectra apply(ImzmlImage image, Execution execution) {
        List<Caveat> caveats = new ArrayList<>(image.caveats());
        if (tolerance == 0) {
            return finished(recipe.lay(image.peakLists(), 1), caveats, execution);
        }
        int[] all = Indices.below(image.pixels().size());
        double[] landmarks = Survey.ofPeaks(image.peakLists(), all, tolerance * 1e-6, FREQUENT)
                .landmarks();
        double offset = recipe.offsetOf(landmarks, Math.max(10 * tolerance, 2 * recalibration));
        double removed = Drift.removed(offset, recalibration);
        if (recalibration > 0) {
            caveats.add(Caveat.note(
                    CaveatKind.TRANSFORMED,
                    String.format(Locale.ROOT, "The section's m/z values were shifted by %.1f ppm.", 0 - removed)));
        }
        if (Math.abs(offset - removed) > HARMFUL_OFFSET * tolerance) {
            caveats.add(Caveat.doubt(
                    CaveatKind.MASS_DRIFT,
                    String.format(
                            Locale.ROOT,
                            "The section's peaks lie %.1f ppm off the model's, so some miss their channels. Train with a recalibration that reaches as far.",
                            offset - removed)));
        }
        Spectra laid = recipe.lay(image.peakLists(), 1 + removed * 1e-6);
        recipe.requireHits(laid, execution);
        return finished(laid, caveats, execution);
    }

    /** The same for spectra that have one axis. Channels that are not needed are passed over. */
    public PreparedSpectra apply(Spectra spectra, Execution execution) {
        return finished(recipe.lay(spectra), List.of(), execution);
    }

    private PreparedSpectra finished(Spectra laid, List<Caveat> caveats, Execution execution) {
        return new PreparedSpectra(
                recipe.spans().of(normalization.withExecution(execution).apply(laid)), this, caveats);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("channels", mz().length)
                .with("steps", normalization.steps())
                .toString();
    }
}

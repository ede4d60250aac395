package org.ordstat.maldi.classify;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;

/** The least and the greatest intensity of each channel in a training on so many spectra. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Envelope(double[] least, double[] greatest, double spectra) {
    /** Beyond what chance gives, this share of a section may lie outside in one channel. Patients differ by that much. */
    private static final double TOLERATED = 0.25;

    /** A spectrum's intensity is far outside once it passes an end by this share of the range. */
    private static final double FAR = 0.1;
    /** Fewer far spectra than this share are stray pixels, and no part of the section. */
    private static final double STRAY = 0.01;

    static Envelope of(Spectra training) {
        double[] least = training.spectrum(0);
        double[] greatest = least.clone();
        for (int row = 1; row < training.count(); row++) {
            double[] spectrum = training.spectrum(row);
            Arrays.setAll(least, j -> Math.min(least[j], spectrum[j]));
            Arrays.setAll(greatest, j -> Math.max(greatest[j], spectrum[j]));
        }
        return new Envelope(least, greatest, training.count());
    }

    /** Adds, for each channel, the spectra that lie outside. */
    void count(double[][] batch, AtomicIntegerArray outside) {
        for (int j = 0; j < least.length; j++) {
            int count = 0;
            for (double[] spectrum : batch) {
                count += spectrum[j] < least[j] || spectrum[j] > greatest[j] ? 1 : 0;
            }
            outside.addAndGet(j, count);
        }
    }

    /** Whether it lies far outside in most channels, as glass and matrix do. Half the least intensity is far in any range. */
    boolean isFar(double[] spectrum) {
        int far = 0;
        for (int j = 0; j < least.length; j++) {
            double margin = (FAR + 2 / (spectra + 1)) * (greatest[j] - least[j]);
            double floor = least[j] > 0 ? Math.max(least[j] / 2, least[j] - margin) : least[j] - margin;
            far += spectrum[j] < floor || spectrum[j] > greatest[j] + margin ? 1 : 0;
        }
        return 2 * far > least.length;
    }

    static Caveat ofFar(int far, int count) {
        String found = String.format(
                Locale.ROOT,
                "Spectra that lie far outside the training, as bare glass does, have no part in the shares: %,d of %,d.",
                far,
                count);
        return far > STRAY * count
                ? Caveat.doubt(CaveatKind.EXTRAPOLATION, found + " Map only the tissue.")
                        .withRemedy(Remedy.of("region"))
                : Caveat.note(CaveatKind.EXTRAPOLATION, found);
    }

    /** A new spectrum like the n of the training lies outside with the chance 2/(n + 1). */
    Optional<Caveat> doubt(AtomicIntegerArray outside, int count) {
        double chance = Math.min(1, 2 / (spectra + 1));
        BinomialDistribution law = BinomialDistribution.of(count, chance);
        int[] strayed = IntStream.range(0, least.length)
                .map(outside::get)
                .filter(own -> own > Math.min(0.9, TOLERATED + 3 * chance) * count
                        && law.survivalProbability(own - 1) < 0.05 / least.length)
                .toArray();
        return IntStream.of(strayed).max().stream()
                .mapToObj(most -> Caveat.doubt(
                        CaveatKind.EXTRAPOLATION,
                        String.format(
                                Locale.ROOT,
                                "In %,d of the model's %,d channels, up to %.0f%% of the spectra lie outside the intensities of the training. Check that they were measured alike, or train on normalised pixels of more sections.",
                                strayed.length,
                                least.length,
                                100.0 * most / count)))
                .findFirst();
    }
}

package org.ordstat.cli.maldi;

import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.maldi.imzml.MzAxis;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Option;

/** The options that put spectra on one m/z axis. */
final class AxisOptions {
    @Option(
            names = "--bin-width",
            paramLabel = "W",
            description = "Sum an image's intensities in m/z bins of this width, or in the bins of peptides: peptide.")
    @Nullable
    String binWidth;

    @Option(
            names = "--ppm",
            paramLabel = "T",
            description = "For peak lists: the peaks within T ppm of a common centre are one channel.")
    @Nullable
    Double ppm;

    @Option(
            names = "--min-share",
            paramLabel = "S",
            description =
                    "With --ppm, keep a peak that some class of some file has in this share of its spectra. Default: 0.05.")
    @Nullable
    Double share;

    @Option(
            names = "--recalibrate",
            paramLabel = "PPM",
            description =
                    "With --ppm, shift each section by its median offset from the cohort's frequent peaks, by up to this much.")
    @Nullable
    Double recalibration;

    @Option(names = "--peaks", description = "For profile spectra: the channels are the peaks of the mean spectrum.")
    boolean peaks;

    @Option(
            names = "--snr",
            paramLabel = "R",
            description = "With --peaks, a peak's smallest height, as a multiple of the noise. Default: 5.")
    @Nullable
    Double snr;

    @Option(names = "--mz-range", paramLabel = "A,B", description = "Keep this range of m/z.")
    @Nullable
    NumberList range;

    /** Whether the spectra of an image may have different m/z values. */
    boolean resamples() {
        return binWidth != null || ppm != null;
    }

    boolean needsMz() {
        return peaks || range != null;
    }

    MzAxis axis() {
        if (binWidth != null && ppm != null) {
            throw Sentence.refusal("Give either {bin-width} or {ppm}, not both.");
        }
        if ((share != null && ppm == null) || (snr != null && !peaks)) {
            throw Sentence.refusal(snr != null && !peaks ? "{snr} needs {peaks}." : "{min-share} needs {ppm}.");
        }
        MzAxis axis = ppm != null
                ? MzAxis.aligned(ppm, share == null ? 0.05 : share)
                : binWidth != null ? bins(binWidth) : MzAxis.stored();
        if (range != null) {
            if (range.values().length != 2) {
                throw Sentence.refusal("{mz-range} takes two numbers, as in 700,800.");
            }
            axis = axis.withRange(range.values()[0], range.values()[1]);
        }
        axis = recalibration == null ? axis : axis.withRecalibration(recalibration);
        return peaks ? axis.withPeaks(snr == null ? 5 : snr) : axis;
    }

    private static MzAxis bins(String width) {
        try {
            return width.equalsIgnoreCase("peptide") ? MzAxis.peptideBins() : MzAxis.bins(Double.parseDouble(width));
        } catch (NumberFormatException notANumber) {
            throw Sentence.refusal("{bin-width} takes a number or the word peptide, not \"{}\".", width);
        }
    }
}

package org.ordstat.maldi.imzml;

import java.util.ArrayList;
import java.util.List;
import org.ordstat.maldi.axis.AxisPlan;
import org.ordstat.maldi.axis.AxisPlan.Kind;
import org.ordstat.maldi.axis.Channels;
import org.ordstat.maldi.axis.Drift;
import org.ordstat.maldi.axis.Recipe;
import org.ordstat.maldi.axis.Spans;
import org.ordstat.maldi.axis.Survey;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;

/** How spectra get one m/z axis. The order is: bins or alignment, the range, the normalisation, peak picking. Immutable. */
public final class MzAxis {
    /** The mean distance between the masses of peptides. */
    private static final double PEPTIDE_SPACING = 1.000495;

    final AxisPlan plan;

    private MzAxis(
            Kind kind, double size, double share, double least, double greatest, double snr, double recalibration) {
        plan = new AxisPlan(kind, size, share, least, greatest, snr, recalibration);
    }

    private static MzAxis of(Kind kind, double size, double share) {
        return new MzAxis(kind, size, share, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 0);
    }

    /** The m/z values as they are stored, which all spectra must share. */
    public static MzAxis stored() {
        return of(Kind.STORED, 0, 0);
    }

    /** The bins of {@link ImzmlImage#binned}. Profile spectra are integrated over them. */
    public static MzAxis bins(double width) {
        return of(Kind.BINS, Checks.positive("The bin width", width), 0);
    }

    /** Bins of 1.000495 that are centred on its multiples, where peptides lie. */
    public static MzAxis peptideBins() {
        return of(Kind.CENTRED_BINS, PEPTIDE_SPACING, 0);
    }

    /**
     * For peak lists: the peaks within {@code ppm} of a common centre are one channel. It is kept if some class of some image has it in
     * the share {@code leastShare} of its spectra, and in at least two.
     */
    public static MzAxis aligned(double ppm, double leastShare) {
        if (!(ppm >= 0.001 && ppm <= 100_000)) {
            throw new InvalidInputException("The tolerance is " + ppm + " ppm, but must be from 0.001 to 100,000.");
        }
        return of(Kind.ALIGNED, ppm, Checks.probability("The smallest share", leastShare));
    }

    /** Keeps the channels in this range, with both ends. */
    public MzAxis withRange(double least, double greatest) {
        if (!(least < greatest)) {
            throw new InvalidInputException(
                    "The range of m/z is from " + least + " to " + greatest + ", but must rise.");
        }
        return new MzAxis(plan.kind(), plan.size(), plan.share(), least, greatest, plan.snr(), plan.recalibration());
    }

    /**
     * For profile spectra: a channel is the sum across a peak of the mean spectrum that stands {@code snr} times the noise
     * above it. Sections of a cohort whose stored axes differ are interpolated on that of the first.
     */
    public MzAxis withPeaks(double snr) {
        if (plan.kind() == Kind.ALIGNED) {
            throw new InvalidInputException(
                    "Peak picking is for profile spectra, and a tolerance in ppm for peak lists. Take one of them.");
        }
        return new MzAxis(
                plan.kind(),
                plan.size(),
                plan.share(),
                plan.least(),
                plan.greatest(),
                Checks.positive("The signal-to-noise ratio", snr),
                0);
    }

    /** For the aligned peaks of a cohort: shifts each section by its median offset from the frequent peaks, by up to {@code ppm}. */
    public MzAxis withRecalibration(double ppm) {
        if (plan.kind() != Kind.ALIGNED) {
            throw new InvalidInputException("A recalibration is for aligned peak lists. Give a tolerance.")
                    .withRemedies(Remedy.of("ppm"));
        }
        if (!(ppm > 0 && ppm <= 10_000)) {
            throw new InvalidInputException(
                    "The largest shift is " + ppm + " ppm, but must be above 0 and at most 10,000.");
        }
        return new MzAxis(plan.kind(), plan.size(), plan.share(), plan.least(), plan.greatest(), plan.snr(), ppm);
    }

    /** These spectra of an image, normalised and on this axis. */
    public Spectra apply(ImzmlImage image, int[] spectra, Normalization normalization, Execution execution) {
        return prepare(image, spectra, List.of(), normalization, execution).spectra();
    }

    /** The same, with the axis for other sections. {@code classes} names the class of each of the spectra, or is empty. */
    public PreparedSpectra prepare(
            ImzmlImage image, int[] spectra, List<String> classes, Normalization normalization, Execution execution) {
        if (!classes.isEmpty() && classes.size() != spectra.length) {
            throw new InvalidInputException(
                    "There are " + classes.size() + " classes for " + spectra.length + " spectra.");
        }
        Checks.count("The number of spectra", spectra.length, 1, Integer.MAX_VALUE);
        for (int row : spectra) {
            Checks.count("The index of a spectrum", row, 0, image.pixels().size() - 1);
        }
        plan.requireSuited(normalization);
        plan.requireSuited(normalization, image.peakLists());
        List<Survey> parts = plan.surveys(image.peakLists(), spectra, classes);
        List<Caveat> caveats = new ArrayList<>();
        if (parts.size() > 1) {
            Drift.split(
                            Drift.of(parts.stream().map(Survey::landmarks).toList(), plan.size()),
                            classes.stream().distinct().toList(),
                            plan.size())
                    .ifPresent(split -> caveats.add(Caveat.doubt(CaveatKind.MASS_DRIFT, split + " Widen the tolerance.")
                            .withRemedy(Remedy.of("ppm"))));
        }
        if (plan.recalibration() > 0) {
            caveats.add(
                    Caveat.note(
                            CaveatKind.UNUSED_OPTION,
                            "One section has no others to be recalibrated to. A classifier that is trained on it shifts the sections that it predicts."));
        }
        Channels channels = AxisPlan.merged(parts).channels();
        return finished(channels, channels.of(image.peakLists()).subset(spectra), normalization, caveats, execution);
    }

    /** The same for spectra that have one axis already, so that only the range and peak picking apply. */
    public Spectra apply(Spectra spectra, Normalization normalization, Execution execution) {
        return prepare(spectra, normalization, execution).spectra();
    }

    /** The same, with the axis for other spectra. */
    public PreparedSpectra prepare(Spectra spectra, Normalization normalization, Execution execution) {
        if (plan.kind() != Kind.STORED) {
            throw new InvalidInputException("Bins and alignment are for imzML images.");
        }
        return finished(new Channels.Stored(spectra.mz()), spectra, normalization, List.of(), execution);
    }

    private PreparedSpectra finished(
            Channels channels, Spectra raw, Normalization normalization, List<Caveat> caveats, Execution execution) {
        Spectra normalised = normalization.withExecution(execution).apply(plan.inRange(raw));
        Spans peaks = plan.picksPeaks() ? plan.peaks(normalised.mz(), normalised.mean(execution)) : null;
        Spectra spectra = peaks == null ? normalised : peaks.of(normalised);
        return new PreparedSpectra(
                spectra, fitted(Recipe.of(channels, normalised.mz(), peaks, spectra.mz()), normalization), caveats);
    }

    FittedAxis fitted(Recipe recipe, Normalization normalization) {
        return new FittedAxis(recipe, normalization, plan.tolerance(), plan.recalibration());
    }

    /** Whether the m/z values are taken as they are stored. */
    public boolean isStored() {
        return plan.isStored();
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("kind", plan.kind())
                .with("size", isStored() ? null : plan.size())
                .with("snr", plan.picksPeaks() ? plan.snr() : null)
                .toString();
    }
}

package org.ordstat.maldi.axis;

import java.io.Serializable;
import java.util.List;
import org.ordstat.maldi.imzml.Representation;
import org.ordstat.maldi.names.Groups;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Indices;
import org.ordstat.spi.InvalidInputException;

/**
 * The settings of an m/z axis, in a form that goes to another machine.
 *
 * @param size the width of a bin, or the tolerance in ppm
 * @param snr 0 picks no peaks
 * @param recalibration the greatest shift of a section, in ppm
 */
public record AxisPlan(
        Kind kind, double size, double share, double least, double greatest, double snr, double recalibration)
        implements Serializable {
    public enum Kind {
        STORED,
        BINS,
        CENTRED_BINS,
        ALIGNED
    }

    /** Peaks are counted in each class alone, so that those of a small region are not lost among the rest. */
    public List<Survey> surveys(PeakLists lists, int[] rows, List<String> classes) {
        return Groups.members(kind == Kind.ALIGNED ? classes : List.of(), rows.length).stream()
                .map(members -> survey(lists, Indices.map(members, i -> rows[i])))
                .toList();
    }

    public static Survey merged(List<Survey> parts) {
        return parts.stream().reduce(Survey::and).orElseThrow();
    }

    private Survey survey(PeakLists lists, int[] rows) {
        return switch (kind) {
            case STORED ->
                picksPeaks()
                        ? Survey.ofProfile(lists, lists.representation == Representation.CENTROID)
                        : Survey.ofStoredAxis(lists);
            case BINS, CENTRED_BINS ->
                Survey.ofBins(
                        lists,
                        size,
                        kind == Kind.CENTRED_BINS,
                        lists.representation == Representation.PROFILE
                                || (picksPeaks()
                                        && lists.representation == Representation.UNKNOWN
                                        && lists.hasCommonAxis()));
            case ALIGNED -> Survey.ofPeaks(lists, rows, size * 1e-6, share);
        };
    }

    public Spectra inRange(Spectra spectra) {
        return Spans.within(spectra, least, greatest);
    }

    public boolean picksPeaks() {
        return snr > 0;
    }

    public Spans peaks(double[] mz, double[] mean) {
        return ProfilePeaks.of(mz, mean, snr);
    }

    public void requireSuited(Normalization normalization) {
        if (kind == Kind.ALIGNED) {
            requireNoStepOfProfiles(normalization);
        }
    }

    /** Peak lists are sparse in bins if even the longest leaves most of them empty. */
    public void requireSuited(Normalization normalization, PeakLists lists) {
        if (kind != Kind.STORED
                && !lists.hasCommonAxis()
                && 2.0 * lists.longest() < (lists.greatestMz() - lists.leastMz()) / size) {
            requireNoStepOfProfiles(normalization);
        }
    }

    private static void requireNoStepOfProfiles(Normalization normalization) {
        if (normalization.steps().contains(Normalization.Step.TREND)) {
            throw new InvalidInputException(
                    "The step trend makes false markers on sparse peak lists, since each group's running median is noise. Take tic or median.");
        }
        if (normalization.steps().contains(Normalization.Step.BASELINE)) {
            throw new InvalidInputException(
                    "The step baseline is for profile spectra. Peak lists have none, so leave it out.");
        }
    }

    public boolean isStored() {
        return kind == Kind.STORED;
    }

    /** In ppm, or 0 unless peaks are aligned. */
    public double tolerance() {
        return kind == Kind.ALIGNED ? size : 0;
    }
}

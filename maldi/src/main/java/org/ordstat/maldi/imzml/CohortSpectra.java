package org.ordstat.maldi.imzml;

import java.util.List;
import org.ordstat.maldi.passes.CohortPasses;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/** The units or the pixels of a cohort, on one axis. */
public final class CohortSpectra implements Qualified {
    private final CohortPasses.Result passed;
    private final FittedAxis axis;

    /**
     * The labelled spectra of one section, normalised and on the cohort's axis.
     *
     * @param spectra a view of the file
     * @param pixels the place of each
     * @param slices the z position of each, or nothing
     * @param classes the class of each, or nothing
     */
    public record Image(Spectra spectra, List<Pixel> pixels, List<Integer> slices, List<String> classes) {
        /** Without the classes. */
        public Image(Spectra spectra, List<Pixel> pixels, List<Integer> slices) {
            this(spectra, pixels, slices, List.of());
        }

        public Image {
            classes = List.copyOf(classes);
            pixels = List.copyOf(pixels);
            slices = List.copyOf(slices);
        }

        @Override
        public String toString() {
            return Summary.of(this).with("spectra", spectra).toString();
        }
    }

    CohortSpectra(CohortPasses.Result passed, FittedAxis axis) {
        this.passed = passed;
        this.axis = axis;
    }

    /** The mean spectrum of each unit, or each labelled spectrum, on the common axis. */
    public Spectra spectra() {
        return passed.spectra();
    }

    /** The class and the group of each spectrum. */
    public Labels labels() {
        return passed.labels();
    }

    /** The names of class 0, class 1 and so on. */
    public List<String> classes() {
        return labels().classes();
    }

    /** How the channels were made. */
    public FittedAxis axis() {
        return axis;
    }

    /** The ppm that a recalibration added to the m/z values of each of the {@link #sections}, or nothing. */
    public double[] shifts() {
        return passed.shifts().clone();
    }

    /** The sections that hold one of the classes. */
    public List<Section> sections() {
        return passed.sections();
    }

    /** Opens one of {@link #sections} again, for its ion images. */
    public Image image(int section) {
        return passed.images()
                .apply(Checks.count(
                        "The index of the section", section, 0, sections().size() - 1));
    }

    @Override
    public List<Caveat> caveats() {
        return passed.caveats();
    }

    @Override
    public List<Assumption> assumes() {
        return List.of();
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("sections", sections().size())
                .with("spectra", spectra())
                .caveats(caveats())
                .toString();
    }
}
